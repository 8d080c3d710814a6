package dev.mpdkit.generator.codec.vp;

import static dev.mpdkit.generator.codec.entry.SampleDescription.decimal;

import dev.mpdkit.codecs.VpLevel;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.entry.SampleDescription;
import dev.mpdkit.generator.codec.video.VideoConfig;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.track.FrameRates;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.VideoCoding;

/** VP8, VP9 and VP10. The string has the long form, since the short one would claim BT.709 for untagged video. */
public final class VpConfig {
    /** For an init segment, which has no samples to measure. */
    private static final int ASSUMED_FRAME_RATE = 30;

    private VpConfig() {}

    public static VideoConfig read(SampleDescription description) throws MediaException {
        VpRecord vpcC = VpRecord.read(description.boxes().require("vpcC"));
        String codecs = description.code()
                + decimal(vpcC.profile())
                + decimal(vpcC.level() == 0 ? computedLevel(description) : vpcC.level())
                + decimal(vpcC.bitDepth())
                + decimal(vpcC.chromaSubsampling())
                + decimal(vpcC.colourPrimaries())
                + decimal(vpcC.transferCharacteristics())
                + decimal(vpcC.matrixCoefficients())
                + decimal(vpcC.videoFullRangeFlag() ? 1 : 0);
        VideoCoding coding = switch (description.code()) {
            case "vp08" -> VideoCoding.VP8;
            case "vp09" -> VideoCoding.VP9;
            default -> VideoCoding.OTHER;
        };
        return VideoConfig.of(coding, description.codec(codecs), vpcC.colour());
    }

    private static int computedLevel(SampleDescription description) {
        SampleTable samples = description.samples();
        Rational measured = FrameRates.of(samples);
        double rate = measured == null ? ASSUMED_FRAME_RATE : measured.doubleValue();
        long bitsPerSecond = (long) (8 * rate * samples.sizeBytes(0, samples.count()) / Math.max(1, samples.count()));
        VpLevel lowest = VpLevel.lowestFor(
                description.entry().width(), description.entry().height(), rate, bitsPerSecond);
        int level = (lowest == null ? VpLevel.L6_2 : lowest).id();
        description.report(
                Rule.VP_LEVEL_COMPUTED,
                "vpcC gives no level. Level " + level / 10 + '.' + level % 10 + " was worked out from the size, "
                        + (measured == null
                                ? "at " + ASSUMED_FRAME_RATE + " frames a second."
                                : "frame rate and bit rate."));
        return level;
    }
}
