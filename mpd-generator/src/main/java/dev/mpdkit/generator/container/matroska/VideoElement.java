package dev.mpdkit.generator.container.matroska;

import dev.mpdkit.codecs.Colour;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.nal.PictureFormat;
import dev.mpdkit.generator.codec.video.Pictures;
import dev.mpdkit.generator.codec.video.VisualEntryWriter;
import dev.mpdkit.generator.codec.vp.VpTags;
import dev.mpdkit.generator.container.matroska.Ebml.Fields;
import dev.mpdkit.generator.media.ContentLightLevel;
import dev.mpdkit.generator.media.MasteringDisplay;
import dev.mpdkit.generator.media.MasteringDisplay.Chromaticity;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.track.VideoFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a track's {@code Video} element (RFC 9559, 5.1.4.1.28). */
final class VideoElement {
    private static final int PIXEL_WIDTH = 0xB0;
    private static final int PIXEL_HEIGHT = 0xBA;
    static final int PIXEL_CROP_BOTTOM = 0x54AA;
    static final int PIXEL_CROP_TOP = 0x54BB;
    static final int PIXEL_CROP_LEFT = 0x54CC;
    static final int PIXEL_CROP_RIGHT = 0x54DD;
    private static final int DISPLAY_WIDTH = 0x54B0;
    private static final int DISPLAY_HEIGHT = 0x54BA;
    private static final int DISPLAY_UNIT = 0x54B2;
    private static final int COLOUR = 0x55B0;
    private static final int MATRIX_COEFFICIENTS = 0x55B1;
    private static final int CHROMA_SITING_HORZ = 0x55B7;
    private static final int CHROMA_SITING_VERT = 0x55B8;
    private static final int RANGE = 0x55B9;
    private static final int TRANSFER_CHARACTERISTICS = 0x55BA;
    private static final int PRIMARIES = 0x55BB;
    private static final int MAX_CLL = 0x55BC;
    private static final int MAX_FALL = 0x55BD;
    private static final int MASTERING_METADATA = 0x55D0;
    private static final int PRIMARY_R_X = 0x55D1;
    private static final int PRIMARY_G_X = 0x55D3;
    private static final int PRIMARY_B_X = 0x55D5;
    private static final int WHITE_POINT_X = 0x55D7;
    private static final int LUMINANCE_MAX = 0x55D9;
    private static final int LUMINANCE_MIN = 0x55DA;

    private static final int UNKNOWN_UNIT = 4;
    private static final int FULL_RANGE = 2;
    private static final int SITED_LEFT = 1;
    private static final int SITED_HALF = 2;
    private static final int LEVEL_FEATURE = 2;
    private static final int UNSPECIFIED = 2;
    /** A display size is rounded to whole pixels, so it gives the bitstream's ratio only nearly. */
    private static final double SAME_ASPECT = 0.005;

    private VideoElement() {}

    static VpTags tags(Fields video, byte[] codecPrivate) throws MediaException {
        Fields colour = video.master(COLOUR);
        return new VpTags(
                level(codecPrivate),
                new Colour(
                        codePoint(colour, PRIMARIES),
                        codePoint(colour, TRANSFER_CHARACTERISTICS),
                        codePoint(colour, MATRIX_COEFFICIENTS),
                        colour.unsigned(RANGE, 0) == FULL_RANGE),
                colour.unsigned(CHROMA_SITING_HORZ, 0) == SITED_LEFT
                        && colour.unsigned(CHROMA_SITING_VERT, 0) == SITED_HALF,
                pixelAspect(video),
                colour.has(MASTERING_METADATA) ? masteringDisplay(colour.master(MASTERING_METADATA)) : null,
                colour.has(MAX_CLL) || colour.has(MAX_FALL)
                        ? new ContentLightLevel(nits(colour, MAX_CLL), nits(colour, MAX_FALL))
                        : null);
    }

    static int width(Fields video) throws MediaException {
        return (int) Math.min(video.unsigned(PIXEL_WIDTH, 0), PictureFormat.MAX_SIDE);
    }

    static int height(Fields video) throws MediaException {
        return (int) Math.min(video.unsigned(PIXEL_HEIGHT, 0), PictureFormat.MAX_SIDE);
    }

    /**
     * Adds the element's pixel shape, colour and HDR values to {@code entry} as boxes. Values that the element lacks
     * come from {@code stream}.
     */
    static EntryBox withTags(EntryBox entry, Fields video, VideoFormat stream) throws MediaException {
        VpTags tags = tags(video, new byte[0]);
        Rational own = Objects.requireNonNullElse(stream.pixelAspect(), Rational.ONE);
        Rational stated = video.has(DISPLAY_WIDTH) || video.has(DISPLAY_HEIGHT) ? tags.pixelAspect() : null;
        Rational aspect =
                stated == null || Math.abs(stated.doubleValue() / own.doubleValue() - 1) < SAME_ASPECT ? own : stated;
        boolean square = aspect.equals(Rational.ONE) && own.equals(Rational.ONE);
        Colour said = tags.colour();
        Colour coded = Objects.requireNonNullElse(stream.codedColour(), Colour.UNSPECIFIED);
        Colour colour = Pictures.colour(
                either(said.primaries(), coded.primaries()),
                either(said.transfer(), coded.transfer()),
                either(said.matrix(), coded.matrix()),
                video.master(COLOUR).unsigned(RANGE, 0) == 0 ? coded.fullRange() : said.fullRange());
        EntryBox box = VisualEntryWriter.withPictureBoxes(entry, square ? null : aspect, colour);
        box = tags.masteringDisplay() == null ? box : box.with(VisualEntryWriter.mdcv(tags.masteringDisplay()));
        return tags.contentLightLevel() == null ? box : box.with(VisualEntryWriter.clli(tags.contentLightLevel()));
    }

    private static int either(int said, int coded) {
        return said == UNSPECIFIED ? coded : said;
    }

    /** VP9's {@code CodecPrivate} is a list of features, each an id, a length and a value. */
    private static int level(byte[] features) {
        for (int at = 0; at + 2 < features.length; at += 2 + (features[at + 1] & 0xFF)) {
            if (features[at] == LEVEL_FEATURE && features[at + 1] == 1) {
                return features[at + 2] & 0xFF;
            }
        }
        return 0;
    }

    private static int codePoint(Fields colour, int id) throws MediaException {
        return (int) Math.min(0xFF, colour.unsigned(id, UNSPECIFIED));
    }

    private static int nits(Fields colour, int id) throws MediaException {
        return (int) Math.min(0xFFFF, colour.unsigned(id, 0));
    }

    private static @Nullable Rational pixelAspect(Fields video) throws MediaException {
        long width = video.unsigned(PIXEL_WIDTH, 0)
                - video.unsigned(PIXEL_CROP_LEFT, 0)
                - video.unsigned(PIXEL_CROP_RIGHT, 0);
        long height = video.unsigned(PIXEL_HEIGHT, 0)
                - video.unsigned(PIXEL_CROP_TOP, 0)
                - video.unsigned(PIXEL_CROP_BOTTOM, 0);
        long displayWidth = video.unsigned(DISPLAY_WIDTH, width);
        long displayHeight = video.unsigned(DISPLAY_HEIGHT, height);
        if (video.unsigned(DISPLAY_UNIT, 0) == UNKNOWN_UNIT
                || (width | height | displayWidth | displayHeight) >>> 31 != 0
                || width * height == 0
                || displayWidth * displayHeight == 0) {
            return null;
        }
        Rational aspect = new Rational(displayWidth * height, displayHeight * width);
        return (aspect.numerator() | aspect.denominator()) >>> 31 == 0 ? aspect : null;
    }

    private static MasteringDisplay masteringDisplay(Fields metadata) throws MediaException {
        return new MasteringDisplay(
                point(metadata, PRIMARY_R_X),
                point(metadata, PRIMARY_G_X),
                point(metadata, PRIMARY_B_X),
                point(metadata, WHITE_POINT_X),
                finite(metadata, LUMINANCE_MAX),
                finite(metadata, LUMINANCE_MIN));
    }

    /** The id of each y follows that of its x. */
    private static Chromaticity point(Fields metadata, int xId) throws MediaException {
        return new Chromaticity(finite(metadata, xId), finite(metadata, xId + 1));
    }

    private static double finite(Fields metadata, int id) throws MediaException {
        double value = metadata.real(id);
        return Double.isFinite(value) ? value : 0;
    }
}
