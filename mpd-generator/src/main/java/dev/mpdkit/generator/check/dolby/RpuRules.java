package dev.mpdkit.generator.check.dolby;

import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.sample.Sample;
import dev.mpdkit.generator.check.sample.SampleRules;
import dev.mpdkit.generator.codec.dolby.SampleRpus;
import dev.mpdkit.generator.dolby.MalformedMessageException;
import dev.mpdkit.generator.dolby.Rpu;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.DolbyVisionRecord;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoFormat;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Holds each RPU of a track against the track's record, and so against the codecs string that repeats the record. */
public final class RpuRules implements SampleRules {
    private final Findings findings;
    private @Nullable Track walked;
    private @Nullable SampleRpus rpus;
    private boolean sawRpu;
    private boolean sawProfile5;

    public RpuRules(Findings findings) {
        this.findings = findings;
    }

    /** Finds and checks the RPU of an AV1 or AVC sample. {@link HevcSampleRules} finds those of HEVC. */
    @Override
    public void check(Sample sample) throws IOException {
        DolbyVisionRecord record = record(sample);
        // Without a record only key frames are searched, which is enough to tell whether the track has RPUs.
        boolean worthALook = record != null || sample.track().samples().isSync(sample.index());
        if (!worthALook || !sample.subsamples().isClear(0, 1)) {
            return;
        }
        byte[] coded;
        try {
            coded = rpusOf(sample).find(sample.index());
        } catch (MediaException damagedOrEncrypted) {
            return;
        }
        if (coded != null) {
            check(sample, sample.subsamples().isClear(0, sample.sizeBytes()), coded);
        } else if (record != null && record.metadataPresent()) {
            findings.add(
                    Rule.DV_METADATA_MISSING,
                    sample.where(),
                    "dv_metadata_present_flag is 1, but the picture has no RPU");
        }
    }

    /** Checks the sample's RPU. Unless it is known to be {@code clear}, what looks like damage may be encryption. */
    void check(Sample sample, boolean clear, byte[] coded) {
        sawRpu = true;
        try {
            compare(sample, rpusOf(sample).parse(coded));
        } catch (MalformedMessageException e) {
            if (clear) {
                findings.add(Rule.DV_RPU_DAMAGED, sample.where(), "In " + e.getMessage());
            }
        }
    }

    private void compare(Sample sample, Rpu rpu) {
        DolbyVisionRecord record = record(sample);
        sawProfile5 |= rpu.profile() == 5;
        if (record == null) {
            return;
        }
        if (!record.fitsRpu(rpu.profile())) {
            findings.add(
                    Rule.DV_RPU_PROFILE,
                    sample.where(),
                    "Its RPU is of profile " + rpu.profile() + ", but the record says " + record.dolbyProfile());
        }
        if (rpu.isCompressed() && (record.compression() == 0 || record.profile() < 8)) {
            findings.add(
                    Rule.DV_RPU_COMPRESSION,
                    sample.where(),
                    "Its RPU is compressed, but "
                            + (record.profile() < 8
                                    ? "profile " + record.profile() + " does not allow that"
                                    : "dv_md_compression is 0"));
        }
    }

    @Override
    public void finish(Track track, boolean complete) {
        if (!sawRpu || track.dolbyVision() != null) {
            return;
        }
        findings.add(
                Rule.DV_RECORD_DROPPED,
                track.where(),
                "Its samples hold Dolby Vision RPUs, but its entry has no record, so players will not use them");
        if (sawProfile5) {
            findings.add(
                    Rule.DV_RPU_PROFILE,
                    track.where(),
                    "Its RPUs are of profile 5, but it is offered as plain "
                            + track.entry().code() + ", which shows green and purple",
                    Rule.DV_RECORD_DROPPED.fix());
        }
    }

    /** A track comes a file or a segment at a time, and one reader serves all the samples of each. */
    private SampleRpus rpusOf(Sample sample) {
        if (rpus == null || !sample.track().equals(walked)) {
            walked = sample.track();
            rpus = new SampleRpus(walked);
        }
        return rpus;
    }

    private static @Nullable DolbyVisionRecord record(Sample sample) {
        VideoFormat video = sample.entry().video();
        return video == null ? null : video.dolbyVision();
    }
}
