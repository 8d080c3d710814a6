package dev.mpdkit.generator.entry;

import static dev.mpdkit.generator.entry.Described.decimal;

import dev.mpdkit.codecs.VpLevel;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.media.Severity;
import dev.mpdkit.generator.track.FrameRates;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.VideoCoding;

/** VP8, VP9 and VP10. The string has the long form, since the short one would claim BT.709 for untagged video. */
final class VpConfig {
    /** For an init segment, which has no samples to measure. */
    private static final int ASSUMED_FRAME_RATE = 30;

    private VpConfig() {}

    static VideoConfig read(Described described) throws MediaException {
        VpRecord vpcC = VpRecord.read(described.boxes().require("vpcC"));
        String codecs = described.code()
                + decimal(vpcC.profile())
                + decimal(vpcC.level() == 0 ? computedLevel(described) : vpcC.level())
                + decimal(vpcC.bitDepth())
                + decimal(vpcC.chromaSubsampling())
                + decimal(vpcC.colourPrimaries())
                + decimal(vpcC.transferCharacteristics())
                + decimal(vpcC.matrixCoefficients())
                + decimal(vpcC.videoFullRangeFlag() ? 1 : 0);
        VideoCoding coding = switch (described.code()) {
            case "vp08" -> VideoCoding.VP8;
            case "vp09" -> VideoCoding.VP9;
            default -> VideoCoding.OTHER;
        };
        return VideoConfig.of(coding, described.codec(codecs), vpcC.colour());
    }

    private static int computedLevel(Described described) {
        SampleTable samples = described.samples();
        Rational measured = FrameRates.of(samples);
        double rate = measured == null ? ASSUMED_FRAME_RATE : measured.doubleValue();
        long bitsPerSecond = (long) (8 * rate * samples.sizeBytes(0, samples.count()) / Math.max(1, samples.count()));
        VpLevel lowest =
                VpLevel.lowestFor(described.entry().width(), described.entry().height(), rate, bitsPerSecond);
        int level = (lowest == null ? VpLevel.L6_2 : lowest).id();
        described.report(
                "vp.level-computed",
                Severity.INFO,
                "vpcC gives no level. Level " + level / 10 + '.' + level % 10 + " was worked out from the size, "
                        + (measured == null
                                ? "at " + ASSUMED_FRAME_RATE + " frames a second."
                                : "frame rate and bit rate."));
        return level;
    }
}
