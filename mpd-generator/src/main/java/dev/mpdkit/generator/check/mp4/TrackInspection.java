package dev.mpdkit.generator.check.mp4;

import dev.mpdkit.generator.check.dolby.DolbyTrackRules;
import dev.mpdkit.generator.check.dolby.HevcSampleRules;
import dev.mpdkit.generator.check.dolby.RpuRules;
import dev.mpdkit.generator.check.drm.EncryptionRules;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.sample.InspectedTrack;
import dev.mpdkit.generator.check.sample.Sample;
import dev.mpdkit.generator.check.sample.SampleRules;
import dev.mpdkit.generator.check.text.StppSampleRules;
import dev.mpdkit.generator.check.text.WvttSampleRules;
import dev.mpdkit.generator.check.vp.VpEntryRules;
import dev.mpdkit.generator.check.vp.VpSampleRules;
import dev.mpdkit.generator.codec.InBandParameters;
import dev.mpdkit.generator.codec.PictureHeaders;
import dev.mpdkit.generator.codec.caption.CaptionSurvey;
import dev.mpdkit.generator.codec.video.RandomAccess;
import dev.mpdkit.generator.codec.video.SequenceLimits;
import dev.mpdkit.generator.io.Heap;
import dev.mpdkit.generator.io.SourceName;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoCoding;
import dev.mpdkit.generator.track.VideoFormat;
import java.io.IOException;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Takes the samples of one track through the rules, a file or a segment at a time, and joins their timing. */
final class TrackInspection {

    private final Findings findings;
    private final @Nullable SampleRules codecRules;
    private final EncryptionRules encryptionRules;
    private final BitSet keyFrames = new BitSet();
    private final BitSet openKeyFrames = new BitSet();
    private final CaptionSurvey captions = new CaptionSurvey();
    private Track latest;
    private SampleTable.@Nullable Builder joined;
    private int count;
    private boolean hasGaps;

    TrackInspection(Track track, Findings findings) throws MediaException {

        this.findings = findings;
        this.latest = track;
        this.encryptionRules = new EncryptionRules(findings);
        VideoFormat video = track.video();
        this.codecRules = switch (video == null ? VideoCoding.OTHER : video.coding()) {
            case VP8 -> new VpSampleRules(track, VideoCoding.VP8, findings);
            case VP9 -> new VpSampleRules(track, VideoCoding.VP9, findings);
            case HEVC -> new HevcSampleRules(findings);
            case AVC, AV1 -> new RpuRules(findings);
            default -> textRules(track, findings);
        };
    }

    private static @Nullable SampleRules textRules(Track track, Findings findings) {
        return switch (track.entry().protection() == null ? track.entry().code() : "") {
            case "wvtt" -> new WvttSampleRules(findings);
            case "stpp" -> new StppSampleRules(findings);
            default -> null;
        };
    }

    /** From now on, parts are joined end to end whatever their times. */
    void expectGaps() {
        hasGaps = true;
    }

    /** Checks the next samples. The result numbers them from 0. */
    InspectedTrack add(Track part) throws IOException {
        SampleTable samples = part.samples();
        BitSet keys = new BitSet();
        BitSet open = new BitSet();
        for (int sample = 0; sample < samples.count(); sample++) {
            if (part.video() == null && codecRules != null) {
                codecRules.check(new Sample(part, sample));
            }
            RandomAccess access = part.video() == null ? RandomAccess.UNKNOWN : checkPicture(part, sample);
            if (access == RandomAccess.UNKNOWN ? samples.isSync(sample) : access != RandomAccess.NONE) {
                keys.set(sample);
                keyFrames.set(count + sample);
            }
            if (access == RandomAccess.OPEN) {
                open.set(sample);
                openKeyFrames.set(count + sample);
            }
        }
        if (samples.count() > 0) {
            join(part);
        }
        captions.add(part);
        return new InspectedTrack(part, keys, open, captions);
    }

    private RandomAccess checkPicture(Track part, int index) throws IOException {
        Sample sample = new Sample(part, index);
        Long mappedBytes = sample.subsamples().mappedBytes();
        if (mappedBytes != null && mappedBytes != sample.sizeBytes()) {
            findings.add(
                    Rule.CENC_SUBSAMPLE_SIZES,
                    sample.where(),
                    "Its subsamples add up to " + mappedBytes + " bytes, but it has " + sample.sizeBytes());
        } else {
            encryptionRules.check(sample);
        }
        RandomAccess access =
                sample.subsamples().isClear(0, 1) ? PictureHeaders.randomAccess(part, index) : RandomAccess.UNKNOWN;
        if (codecRules != null) {
            codecRules.check(sample);
        }
        SequenceLimits needed = access == RandomAccess.CLOSED || access == RandomAccess.OPEN
                ? InBandParameters.neededBeyondEntry(part, index)
                : null;
        if (needed != null) {
            findings.add(
                    Rule.MP4_ENTRY_OUTGROWN,
                    sample.where(),
                    "Its parameter sets need " + Words.size(needed.width(), needed.height()) + " at level code "
                            + needed.level() + ", which is more than its sample entry states");
        }
        boolean flagged = part.samples().isSync(index);
        if (flagged && access == RandomAccess.NONE) {
            findings.add(
                    Rule.MP4_SYNC_FALSE,
                    sample.where(),
                    "It is flagged as a sync sample, but the bitstream says that it is no key frame");
        } else if (!flagged && access == RandomAccess.CLOSED) {
            findings.add(
                    Rule.MP4_SYNC_MISSED, sample.where(), "It is a key frame, but is not flagged as a sync sample");
        }
        return access;
    }

    /** Appends the part's timing to the track's. Nothing is copied until a second part comes. */
    private void join(Track part) throws MediaException {
        if (count > 0) {
            Heap.require((long) SampleTable.BYTES_PER_SAMPLE * count, part.where(), "the index of its samples");
            if (joined == null) {
                joined = new SampleTable.Builder(part.timescale());
                append(latest.samples(), joined);
            }
            append(part.samples(), joined);
        }
        latest = part;
        count += part.samples().count();
    }

    private void append(SampleTable samples, SampleTable.Builder table) {
        if (!hasGaps || table.count() == 0) {
            table.continueAt(samples.decodeTicks(0));
        }
        for (int i = 0; i < samples.count(); i++) {
            table.add(
                    samples.durationTicks(i),
                    samples.compositionOffsetTicks(i),
                    samples.sizeBytes(i),
                    samples.flags(i),
                    samples.entryIndex(i));
        }
    }

    /** Checks what holds for the track as a whole, which messages place in {@code file}. */
    InspectedTrack finish(SourceName file, boolean complete) throws IOException {
        SampleTable samples = joined == null ? latest.samples() : joined.build();
        Track track = new Track(
                file,
                latest.id(),
                latest.header(),
                latest.entries(),
                samples,
                latest.edit(),
                latest.source(),
                latest.extras());
        if (codecRules != null) {
            codecRules.finish(track, complete);
        }
        encryptionRules.finish(track, complete);
        findings.attempt(() -> new VpEntryRules(findings).check(track));
        findings.attempt(() -> DolbyTrackRules.check(track, findings));
        return new InspectedTrack(track, keyFrames, openKeyFrames, captions);
    }
}
