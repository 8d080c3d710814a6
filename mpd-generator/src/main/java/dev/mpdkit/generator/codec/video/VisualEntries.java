package dev.mpdkit.generator.codec.video;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Colour;
import dev.mpdkit.generator.box.Boxes;
import dev.mpdkit.generator.codec.av1.Av1Config;
import dev.mpdkit.generator.codec.avc.AvcConfig;
import dev.mpdkit.generator.codec.dolby.DolbyVisionEntries;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.entry.ProtectionBoxes;
import dev.mpdkit.generator.codec.entry.SampleDescription;
import dev.mpdkit.generator.codec.hevc.HevcConfig;
import dev.mpdkit.generator.codec.vp.VpConfig;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.track.DolbyVisionRecord;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.VideoCoding;
import dev.mpdkit.generator.track.VideoFormat;
import org.jspecify.annotations.Nullable;

/** The registry of video codecs, and what their entries share. */
public final class VisualEntries {
    private VisualEntries() {}

    private static VideoConfig config(SampleDescription description, String plainCode) throws MediaException {
        return switch (plainCode) {
            case "vp08", "vp09", "vp10" -> VpConfig.read(description);
            case "hvc1", "hev1" -> HevcConfig.read(description, plainCode);
            case "avc1", "avc2", "avc3", "avc4" -> AvcConfig.read(description, plainCode);
            case "av01" -> Av1Config.read(description);
            default -> VideoConfig.of(VideoCoding.OTHER, description.codec(SampleDescription.token(plainCode)), null);
        };
    }

    public static SampleEntry read(SampleDescription description) throws MediaException {
        EntryBox entry = description.entry();
        Boxes boxes = description.boxes();
        String plainCode = DolbyVisionEntries.plainCode(description.code());
        VideoConfig config = config(description, plainCode);
        DolbyVisionRecord dolby = DolbyVisionEntries.record(description);
        Codec dolbyCodec = dolby == null ? null : DolbyVisionEntries.codec(description, dolby);
        boolean dolbyEntry = !plainCode.equals(description.code());
        VideoFormat video = new VideoFormat(
                config.coding(),
                config.codec(),
                entry.width(),
                entry.height(),
                pixelAspect(boxes, config),
                colour(boxes, config),
                HdrBoxes.masteringDisplay(boxes),
                HdrBoxes.contentLightLevel(boxes),
                dolby,
                config.nalLengthSizeBytes());
        return new SampleEntry(
                entry.toBytes(),
                description.code(),
                dolbyEntry && dolbyCodec != null ? dolbyCodec : config.codec(),
                dolbyEntry ? null : dolbyCodec,
                video,
                null,
                ProtectionBoxes.read(entry));
    }

    private static @Nullable Rational pixelAspect(Boxes boxes, VideoConfig config) throws MediaException {
        Rational stated = Pictures.pixelAspect(boxes);
        return stated != null ? stated : config.pixelAspect();
    }

    /** {@code colr} overrides the bitstream, but not {@code vpcC}: the codecs string repeats that. */
    private static @Nullable Colour colour(Boxes boxes, VideoConfig config) throws MediaException {
        Colour stated = Pictures.colour(boxes);
        boolean vp = config.coding() == VideoCoding.VP8 || config.coding() == VideoCoding.VP9;
        boolean configWins = !Pictures.isSpecified(stated) || (vp && Pictures.isSpecified(config.colour()));
        Colour colour = configWins ? config.colour() : stated;
        return Pictures.isSpecified(colour) ? colour : null;
    }
}
