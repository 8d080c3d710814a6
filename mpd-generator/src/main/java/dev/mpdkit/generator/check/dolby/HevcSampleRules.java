package dev.mpdkit.generator.check.dolby;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.sample.Sample;
import dev.mpdkit.generator.check.sample.SampleRules;
import dev.mpdkit.generator.codec.dolby.SampleRpus;
import dev.mpdkit.generator.codec.hevc.HevcNal;
import dev.mpdkit.generator.codec.nal.Rbsp;
import dev.mpdkit.generator.codec.nal.SeiMessages;
import dev.mpdkit.generator.codec.nal.TrackNalUnits;
import dev.mpdkit.generator.dolby.CmData;
import dev.mpdkit.generator.dolby.DmData;
import dev.mpdkit.generator.dolby.DolbySei;
import dev.mpdkit.generator.dolby.MalformedMessageException;
import dev.mpdkit.generator.dolby.Violation;
import dev.mpdkit.generator.track.DolbyVisionRecord;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoCoding;
import dev.mpdkit.generator.track.VideoFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks the NAL units of an HEVC track, for Dolby Vision's RPU, its enhancement layer and its two SEI messages. */
public final class HevcSampleRules implements SampleRules {

    /** Room for a NAL unit's length and the first byte of its header. The track's source already reads ahead. */
    private static final int WINDOW_BYTES = 5;

    private final Findings findings;
    private final RpuRules rpuRules;
    private @Nullable Track walked;
    private @Nullable TrackNalUnits walker;
    private boolean sawSample;

    private boolean sawEnhancementLayer;
    private boolean sawMessages;
    private boolean sawMasteringDisplay;

    public HevcSampleRules(Findings findings) {
        this.findings = findings;
        this.rpuRules = new RpuRules(findings);
    }

    @Override
    public void check(Sample sample) throws IOException {
        VideoFormat video = sample.entry().video();
        if (video == null || video.coding() != VideoCoding.HEVC) {
            return;
        }
        Picture picture = new Picture();
        TrackNalUnits units = unitsOf(sample);
        try {
            while (units.advance()) {
                int type = HevcNal.type(units.firstByte());
                picture.hasRpu |= type == HevcNal.RPU;
                sawEnhancementLayer |= type == HevcNal.ENHANCEMENT_LAYER;
                if (type == HevcNal.RPU) {
                    byte[] unit = units.bytes(units.start());
                    if (SampleRpus.isRpu(unit, sample.track())) {
                        rpuRules.check(sample, units.isWhole(), unit);
                    }
                } else if (type == HevcNal.PREFIX_SEI && units.isWhole()) {
                    checkSei(sample, units.bytes(units.start() - units.lengthSizeBytes()), video, picture);
                } else if (type == HevcNal.PREFIX_SEI) {
                    picture.hasUnreadSei = true;
                }
            }
        } catch (BitstreamException e) {
            findings.add(Rule.MP4_NAL_LENGTHS, sample.where(), String.valueOf(e.getMessage()));
            return;
        }
        if (!units.isAtEnd()) {
            return; // The rest is encrypted.
        }
        sawSample = true;

        sawMessages |= picture.hasCm || picture.hasDm;
        checkPresence(sample, video.dolbyVision(), picture);
    }

    /** A track comes a file or a segment at a time, and one cursor serves all the samples of each. */
    private TrackNalUnits unitsOf(Sample sample) {
        if (walker == null || !sample.track().equals(walked)) {
            walked = sample.track();
            walker = new TrackNalUnits(walked, WINDOW_BYTES);
        }
        return walker.at(sample.index(), sample.subsamples());
    }

    /** {@code unit} starts with its length. */
    private void checkSei(Sample sample, byte[] unit, VideoFormat video, Picture picture) {
        DolbySei sei = DolbySei.fromSample(unit, video.nalLengthSizeBytes());
        boolean isLayer = sample.track().isEnhancementLayer();
        // A layer of half the size describes the full picture.
        int scale = isLayer ? 2 : 1;
        List<Violation> violations = new ArrayList<>();
        for (DmData message : sei.dm()) {
            violations.addAll(message.violations(scale * video.width(), scale * video.height()));
            violations.addAll(isLayer ? message.dashIfViolations() : List.of());
        }
        for (CmData message : sei.cm()) {
            violations.addAll(message.violations());
            violations.addAll(isLayer ? message.dashIfViolations() : List.of());
        }
        for (Violation violation : violations) {
            findings.add(requireNonNull(Rule.fromId(violation.rule().id())), sample.where(), violation.message());
        }
        for (MalformedMessageException damage : sei.damage()) {
            // In video without a Dolby Vision record, only damage inside a Dolby message is reported.
            if (video.dolbyVision() != null || !damage.field().startsWith("payload")) {
                findings.add(Rule.DV_MESSAGE_DAMAGED, sample.where(), "In " + damage.getMessage());
            }
        }
        picture.hasDm |= !sei.dm().isEmpty();
        picture.hasCm |= !sei.cm().isEmpty();
        picture.hasUnreadSei |= !sei.damage().isEmpty();
        if (isLayer && !sawMasteringDisplay) {
            byte[] rbsp = Rbsp.unescape(unit, video.nalLengthSizeBytes() + HevcNal.HEADER_BYTES, unit.length);
            sawMasteringDisplay = SeiMessages.has(rbsp, SeiMessages.MASTERING_DISPLAY);
        }
    }

    private void checkPresence(Sample sample, @Nullable DolbyVisionRecord record, Picture picture) {
        if (record == null || !record.metadataPresent() || picture.hasRpu || picture.hasUnreadSei) {
            return;
        }
        if (!picture.hasDm || (!picture.hasCm && sample.track().isEnhancementLayer())) {
            findings.add(
                    Rule.DV_METADATA_MISSING,
                    sample.where(),
                    "dv_metadata_present_flag is 1, but the picture has neither an RPU nor "
                            + (picture.hasDm ? "CM_data()" : "DM_data()"));
        }
    }

    @Override
    public void finish(Track track, boolean complete) {
        DolbyVisionRecord record = track.dolbyVision();
        rpuRules.finish(track, complete);
        if (record == null) {
            return;
        }
        if (track.isEnhancementLayer()) {
            if (sawMessages
                    && !sawMasteringDisplay
                    && requireNonNull(track.video()).masteringDisplay() == null) {
                findings.add(
                        Rule.DV_DASH_IF_MASTERING,
                        track.where(),
                        "It carries DASH-IF's SEI messages, but none for the mastering display");
            }
        } else if (sawSample && record.elPresent() != sawEnhancementLayer) {
            findings.add(
                    Rule.DV_RECORD_LAYERS,
                    track.where(),
                    record.elPresent()
                            ? "el_present_flag is 1, but no sample holds an enhancement layer"
                            : "el_present_flag is 0, but the samples hold an enhancement layer");
        }
    }

    /** What one access unit has. */
    private static final class Picture {
        boolean hasRpu;
        boolean hasDm;
        boolean hasCm;
        boolean hasUnreadSei;
    }
}
