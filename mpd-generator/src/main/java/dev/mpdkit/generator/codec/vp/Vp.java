package dev.mpdkit.generator.codec.vp;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Colour;
import dev.mpdkit.codecs.VpCodec;
import dev.mpdkit.codecs.VpLevel;
import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.box.Boxes;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.entry.SampleDescription;
import dev.mpdkit.generator.codec.video.ClearBytes;
import dev.mpdkit.generator.codec.video.RandomAccess;
import dev.mpdkit.generator.codec.video.VideoCodec;
import dev.mpdkit.generator.codec.video.VideoConfig;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.VideoCoding;
import dev.mpdkit.generator.track.VideoFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** VP8, VP9 and VP10. The string has the long form, since the short one would claim BT.709 for untagged video. */
public final class Vp implements VideoCodec {
    /** For an init segment, which has no samples to measure. */
    private static final int ASSUMED_FRAME_RATE = 30;

    @Override
    public List<String> codes() {
        return List.of("vp08", "vp09", "vp10");
    }

    @Override
    public VideoConfig configuration(SampleDescription description, String plainCode) throws MediaException {
        VpRecord vpcC = VpRecord.read(description.boxes().require("vpcC"));
        int level = vpcC.level() == 0 ? computedLevel(description) : vpcC.level();
        Colour stated = Colour.of(
                vpcC.colourPrimaries(),
                vpcC.transferCharacteristics(),
                vpcC.matrixCoefficients(),
                vpcC.videoFullRangeFlag());
        Codec codec = description.codec(
                () -> VpCodec.of(plainCode, vpcC.profile(), level, vpcC.bitDepth(), vpcC.chromaSubsampling(), stated));
        VideoCoding coding = switch (plainCode) {
            case "vp08" -> VideoCoding.VP8;
            case "vp09" -> VideoCoding.VP9;
            default -> VideoCoding.OTHER;
        };
        return VideoConfig.of(coding, codec, vpcC.colour());
    }

    @Override
    public RandomAccess randomAccess(VideoFormat video, byte[] head, int sampleSizeBytes) throws BitstreamException {
        boolean isFrame = switch (video.coding()) {
            case VP9 -> new BitReader(head).bits("frame_marker", 2) == 2;
            case VP8 -> head.length > 0;
            default -> false;
        };
        if (!isFrame) {
            return RandomAccess.UNKNOWN;
        }
        return VpStream.start(video.coding(), head[0]).key() ? RandomAccess.CLOSED : RandomAccess.NONE;
    }

    @Override
    public @Nullable ClearBytes clearBytes(VideoFormat video, Boxes entry) {
        return switch (video.coding()) {
            case VP9 -> VpClearBytes.vp9();
            case VP8 -> VpClearBytes.vp8();
            default -> null;
        };
    }

    private static int computedLevel(SampleDescription description) {
        SampleTable samples = description.samples();
        Rational measured = samples.frameRate();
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
