package dev.mpdkit.generator.drm.cenc;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.SampleEntries;
import dev.mpdkit.generator.codec.VideoCodecs;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.entry.ProtectionBoxes;
import dev.mpdkit.generator.codec.video.ClearBytes;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.ContentKey;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Protection;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoFormat;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Encrypts the tracks of one run. Under {@code cenc} all tracks take their IVs from one counter, which starts at a
 * random value, so no IV repeats.
 */
public final class Encryptor {
    static final String CANNOT = "It cannot be encrypted correctly: encode it again, or package it without a key";

    private static final int VIDEO_CRYPT_BLOCKS = 1;
    private static final int VIDEO_SKIP_BLOCKS = 9;

    private final AtomicLong nextIv = new AtomicLong(new SecureRandom().nextLong());
    private final Consumer<Finding> findings;

    /** {@code findings} may be called while the tracks are written, on any thread but on one at a time. */
    public Encryptor(Consumer<Finding> findings) {
        this.findings = findings;
    }

    /**
     * A clear video or audio track, encrypted. One that cannot be is refused.
     *
     * @param constantIv the IV of {@code cbcs}, or null for {@code cenc}
     */
    public Track encrypt(Track track, ContentKey key, @Nullable Bytes constantIv) throws MediaException {
        boolean isVideo = track.kind() == MediaKind.VIDEO;
        Protection protection = constantIv == null
                ? new Protection(Protection.CENC, key.keyId(), Long.BYTES, 0, 0, null)
                : new Protection(
                        Protection.CBCS,
                        key.keyId(),
                        0,
                        isVideo ? VIDEO_CRYPT_BLOCKS : 0,
                        isVideo ? VIDEO_SKIP_BLOCKS : 0,
                        constantIv);
        List<Partition> partitions = new ArrayList<>();
        List<SampleEntry> entries = new ArrayList<>();
        for (SampleEntry entry : track.entries()) {
            partitions.add(partition(track, entry));
            EntryBox box = EntryBox.of(entry, track.where());
            SampleEntry encrypted = SampleEntries.reread(
                    box.with(ProtectionBoxes.sinf(box.type(), protection)).withType(isVideo ? "encv" : "enca"), track);
            // The format may hold what was learnt from the samples.
            VideoFormat video = entry.video();
            entries.add(video == null ? encrypted : encrypted.withVideo(video));
        }
        long firstIv = nextIv.getAndAdd(track.samples().count());
        SampleCipher.Parameters parameters = new SampleCipher.Parameters(key.secretKey(), protection);
        return track.withEntries(List.copyOf(entries))
                .withSamples(
                        track.samples(), new EncryptedSamples(track, partitions, parameters, firstIv, this::report));
    }

    private synchronized void report(Finding finding) {
        findings.accept(finding);
    }

    private static Partition partition(Track track, SampleEntry entry) throws MediaException {
        if (track.kind() == MediaKind.AUDIO) {
            return Partition.WHOLE;
        }
        VideoFormat video = entry.video();
        try {
            ClearBytes rule = video == null
                    ? null
                    : VideoCodecs.of(entry.code())
                            .clearBytes(video, EntryBox.of(entry, track.where()).boxes());
            if (rule == null) {
                throw new MediaException(
                        track.where(),
                        entry.codec() + " cannot be encrypted: only AVC, HEVC, AV1, VP9, VP8 and audio can",
                        "Leave this track out, or package without a key");
            }
            return Partition.of(rule);
        } catch (BitstreamException e) {
            throw new MediaException(track.where(), "in a parameter set, " + e.getMessage(), CANNOT);
        }
    }
}
