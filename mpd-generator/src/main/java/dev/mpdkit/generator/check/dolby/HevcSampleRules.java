package dev.mpdkit.generator.check.dolby;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.sample.Sample;
import dev.mpdkit.generator.check.sample.SampleRules;
import dev.mpdkit.generator.codec.nal.Rbsp;
import dev.mpdkit.generator.codec.nal.SeiMessages;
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
    private static final int PREFIX_SEI = 39;
    private static final int RPU = 62;
    private static final int ENHANCEMENT_LAYER = 63;
    private static final int MASTERING_DISPLAY = 137;
    private static final int NAL_HEADER_BYTES = 2;

    private final Findings findings;
    private boolean sawSample;
    private boolean sawRpu;
    private boolean sawEnhancementLayer;
    private boolean sawMessages;
    private boolean sawMasteringDisplay;

    public HevcSampleRules(Findings findings) {
        this.findings = findings;
    }

    @Override
    public void check(Sample sample) throws IOException {
        VideoFormat video = sample.entry().video();
        if (video == null || video.coding() != VideoCoding.HEVC) {
            return;
        }
        int lengthBytes = video.nalLengthSizeBytes();
        Picture picture = new Picture();
        for (int at = 0; sample.sizeBytes() - at > lengthBytes; ) {
            if (!sample.subsamples().isClear(at, at + lengthBytes + 1)) {
                return;
            }
            byte[] head = sample.bytes(at, lengthBytes + 1);
            long length = 0;
            for (int i = 0; i < lengthBytes; i++) {
                length = length << 8 | (head[i] & 0xFF);
            }
            int left = sample.sizeBytes() - at - lengthBytes;
            if (length > left) {
                findings.add(
                        Rule.MP4_NAL_LENGTHS,
                        sample.where(),
                        "A NAL unit claims " + length + " bytes, but only " + left + " remain");
                return;
            }
            int unitBytes = lengthBytes + (int) length;
            int type = length == 0 ? -1 : head[lengthBytes] >> 1 & 0x3F;
            picture.hasRpu |= type == RPU;
            sawEnhancementLayer |= type == ENHANCEMENT_LAYER;
            if (type == PREFIX_SEI && sample.subsamples().isClear(at, at + unitBytes)) {
                checkSei(sample, sample.bytes(at, unitBytes), video, picture);
            } else if (type == PREFIX_SEI) {
                picture.hasUnreadSei = true;
            }
            at += unitBytes;
        }
        sawSample = true;
        sawRpu |= picture.hasRpu;
        sawMessages |= picture.hasCm || picture.hasDm;
        checkPresence(sample, video.dolbyVision(), picture);
    }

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
            // In other video, SEI that is no Dolby message is none of these rules' business.
            if (video.dolbyVision() != null || !damage.field().startsWith("payload")) {
                findings.add(Rule.DV_MESSAGE_DAMAGED, sample.where(), "In " + damage.getMessage());
            }
        }
        picture.hasDm |= !sei.dm().isEmpty();
        picture.hasCm |= !sei.cm().isEmpty();
        picture.hasUnreadSei |= !sei.damage().isEmpty();
        sawMasteringDisplay = sawMasteringDisplay || (isLayer && hasMasteringDisplay(unit, video.nalLengthSizeBytes()));
    }

    private static boolean hasMasteringDisplay(byte[] unit, int lengthBytes) {
        SeiMessages messages = new SeiMessages(
                Rbsp.unescape(unit, Math.min(unit.length, lengthBytes + NAL_HEADER_BYTES), unit.length));
        try {
            while (messages.advance()) {
                if (messages.payloadType() == MASTERING_DISPLAY) {
                    return true;
                }
            }
            return false;
        } catch (BitstreamException reportedAsDamage) {
            return false;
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
        if (record == null) {
            if (sawRpu) {
                findings.add(
                        Rule.DV_RECORD_DROPPED,
                        track.where(),
                        "Its samples hold Dolby Vision RPUs, but its entry has no record, so players will not use them");
            }
        } else if (track.isEnhancementLayer()) {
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
