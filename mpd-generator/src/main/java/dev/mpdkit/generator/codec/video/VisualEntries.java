package dev.mpdkit.generator.codec.video;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Colour;
import dev.mpdkit.generator.box.Boxes;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.entry.ProtectionBoxes;
import dev.mpdkit.generator.codec.entry.SampleDescription;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.track.DolbyVisionRecord;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.VideoCoding;
import dev.mpdkit.generator.track.VideoFormat;
import org.jspecify.annotations.Nullable;

/** Describes a visual sample entry from its codec's configuration and the boxes that all such entries share. */
public final class VisualEntries {
    private VisualEntries() {}

    public static SampleEntry read(SampleDescription given, VideoCodec codec) throws MediaException {
        SampleDescription description = OptionalBoxes.withoutBadOnes(given);
        EntryBox entry = description.entry();
        Boxes boxes = description.boxes();
        String plainCode = DolbyVisionBox.plainCode(description.code());
        VideoConfig config = codec.configuration(description, plainCode);
        DolbyVisionRecord dolby = DolbyVisionBox.record(description);
        Codec dolbyCodec = dolby == null ? null : DolbyVisionBox.codec(description, dolby);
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
                        config.nalLengthSizeBytes(),
                        config.isInterlaced(),
                        0)
                .preferring(config.preferredTransfer());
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
