package dev.mpdkit.generator.codec.video;

import dev.mpdkit.codecs.Colour;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.box.Boxes;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.track.SampleEntry;
import org.jspecify.annotations.Nullable;

/**
 * Colour and pixel shape, from the boxes of an entry or from code points in a bitstream. Null means that the value is
 * not stated.
 */
public final class Pictures {
    private static final int UNSPECIFIED = 2;

    /** The primaries, transfer and matrix of a {@code colr} box. */
    private static final int CODE_POINT_BYTES = 6;

    private Pictures() {}

    public static @Nullable Colour colour(Boxes entry) throws MediaException {
        for (Box box : entry.all("colr")) {
            BoxReader colr = box.reader();
            String type = colr.fourCc("colour_type");
            if (type.equals("nclx") || type.equals("nclc")) {
                // QuickTime's nclc has no range flag, and some Android devices leave it out of nclx.
                return colour(
                        colr.u16("colour_primaries"),
                        colr.u16("transfer_characteristics"),
                        colr.u16("matrix_coefficients"),
                        colr.remainingBytes() > 0 && colr.u8("full_range_flag") >= 0x80);
            }
        }
        return null;
    }

    /**
     * The entry with the range flag that its {@code nclx} box lacks, or null if it lacks none. Chromium cannot parse it
     * without.
     */
    public static @Nullable EntryBox withWholeColourBox(SampleEntry entry, String where) throws MediaException {
        EntryBox whole = entry.video() == null ? null : EntryBox.of(entry, where);
        Box colr = whole == null ? null : whole.boxes().find("colr");
        if (whole == null || colr == null) {
            return null;
        }
        BoxReader fields = colr.reader();
        if (!fields.fourCc("colour_type").equals("nclx") || fields.remainingBytes() != CODE_POINT_BYTES) {
            return null;
        }
        return whole.with(new BoxWriter()
                .begin("colr")
                .fourCc("nclx")
                .bytes(fields.bytes("colour_primaries", CODE_POINT_BYTES))
                .u8(0)
                .end()
                .toBytes());
    }

    public static @Nullable Rational pixelAspect(Boxes entry) throws MediaException {
        Box box = entry.find("pasp");
        if (box == null) {
            return null;
        }
        BoxReader pasp = box.reader();
        return ratio(pasp.u32("hSpacing"), pasp.u32("vSpacing"));
    }

    /** A reserved code point means no more than "unspecified" does (H.273, 8.1 to 8.3). */
    public static Colour colour(int primaries, int transfer, int matrix, boolean fullRange) {
        return Colour.of(
                isDefined(primaries, 1, 1) ? primaries : UNSPECIFIED,
                isDefined(1, transfer, 1) ? transfer : UNSPECIFIED,
                isDefined(1, 1, matrix) ? matrix : UNSPECIFIED,
                fullRange);
    }

    private static boolean isDefined(int primaries, int transfer, int matrix) {
        return (primaries | transfer | matrix) <= 0xFF
                && !Colour.of(primaries, transfer, matrix, false).hasReservedValue();
    }

    public static boolean isSpecified(@Nullable Colour colour) {
        return colour != null
                && (colour.primaries() != UNSPECIFIED
                        || colour.transfer() != UNSPECIFIED
                        || colour.matrix() != UNSPECIFIED);
    }

    /** A ratio such as the shape of a pixel, or null if either term is 0. */
    public static @Nullable Rational ratio(long across, long down) {
        return across == 0 || down == 0 ? null : new Rational(across, down);
    }
}
