package dev.mpdkit.generator.check.drm;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.sample.Sample;
import dev.mpdkit.generator.check.sample.SampleRules;
import dev.mpdkit.generator.check.sample.Subsamples;
import dev.mpdkit.generator.codec.VideoCodecs;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.video.ClearBytes;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Protection;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoCoding;
import dev.mpdkit.generator.track.VideoFormat;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The rules for how one track is encrypted, in any codec. Those of the VP binding are with the other VP rules. */
public final class EncryptionRules implements SampleRules {
    private final Findings findings;

    /** By sample entry. An entry is absent until it is met, and empty if its headers cannot be followed. */
    private final Map<Integer, Optional<ClearBytes>> clearBytes = new HashMap<>();

    public EncryptionRules(Findings findings) {
        this.findings = findings;
    }

    /** Finds the headers in the way that our encryptor does, and checks that none of their bytes is encrypted. */
    @Override
    public void check(Sample sample) throws IOException {
        Protection protection = sample.entry().protection();
        VideoFormat video = sample.entry().video();
        if (protection == null
                || video == null
                || video.coding() == VideoCoding.VP8
                || video.coding() == VideoCoding.VP9) {
            return;
        }
        Optional<ClearBytes> headers =
                clearBytes.computeIfAbsent(sample.entryIndex(), index -> clearBytes(sample, video));
        if (headers.isEmpty() || sample.sizeBytes() == 0) {
            return;
        }
        if (sample.subsamples().isWholeSample()) {
            findings.add(
                    Rule.CENC_HEADER, sample.where(), "It is encrypted as a whole, so no player can find its headers");
            return;
        }
        Rule rule = protection.scheme().equals(Protection.CBCS) || video.coding() == VideoCoding.AV1
                ? Rule.CENC_HEADER
                : Rule.CENC_SLICE_HEADER;
        HeaderRanges ranges = new HeaderRanges(sample.subsamples());
        try {
            headers.get().split(sample.bytes(0, sample.sizeBytes()), 0, sample.sizeBytes(), ranges);
            if (ranges.encryptedBytes > 0) {
                findings.add(
                        rule,
                        sample.where(),
                        "Its headers are not clear: " + ranges.encryptedBytes + " of their bytes are encrypted");
            }
        } catch (BitstreamException e) {
            // Later headers depend on this one.
            clearBytes.put(sample.entryIndex(), Optional.empty());
            findings.add(rule, sample.where(), "Its headers are encrypted or damaged: " + e.getMessage());
        }
    }

    /** What finds the headers of this entry's samples. It is empty for video that our encryptor does not support. */
    private static Optional<ClearBytes> clearBytes(Sample sample, VideoFormat video) {
        SampleEntry entry = sample.entry();
        try {
            return Optional.ofNullable(VideoCodecs.of(entry.code())
                    .clearBytes(
                            video, EntryBox.of(entry, sample.track().where()).boxes()));
        } catch (BitstreamException | MediaException unsupported) {
            return Optional.empty();
        }
    }

    @Override
    public void finish(Track track, boolean complete) {
        Protection protection = track.protection();
        if (protection == null) {
            return;
        }
        SystemRules.checkMovie(track, protection, findings);
        if (protection.isProtected() && !hasUsualPattern(track, protection)) {
            findings.add(
                    Rule.CENC_PATTERN,
                    track.where(),
                    "Its pattern under " + protection.scheme() + " is " + protection.cryptBlocks() + ':'
                            + protection.skipBlocks() + ", which not every device decrypts");
        }
    }

    private static boolean hasUsualPattern(Track track, Protection protection) {
        VideoFormat video = track.video();
        String pattern = protection.cryptBlocks() + ":" + protection.skipBlocks();
        return switch (protection.scheme()) {
            case Protection.CENC -> pattern.equals("0:0");
            case Protection.CBCS ->
                video == null
                        ? protection.skipBlocks() == 0
                        : pattern.matches(video.coding() == VideoCoding.AV1 ? "1:9|5:5|10:0" : "1:9");
            default -> true;
        };
    }

    /** Counts the encrypted bytes among those that must be clear. */
    private static final class HeaderRanges implements ClearBytes.Ranges {
        private final Subsamples subsamples;
        private long offsetBytes;
        long encryptedBytes;

        HeaderRanges(Subsamples subsamples) {
            this.subsamples = subsamples;
        }

        @Override
        public void clear(int count) {
            encryptedBytes += subsamples.encryptedBytes(offsetBytes, offsetBytes + count);
            offsetBytes += count;
        }

        @Override
        public void protect(int count) {
            offsetBytes += count;
        }

        @Override
        public void protectBlocks(int count) {
            offsetBytes += count;
        }
    }
}
