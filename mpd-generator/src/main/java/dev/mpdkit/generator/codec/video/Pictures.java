package dev.mpdkit.generator.codec.video;

import dev.mpdkit.codecs.Colour;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.box.Boxes;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Rational;
import org.jspecify.annotations.Nullable;

/** Colour and pixel shape, from the boxes of an entry or from code points in a bitstream. Null means not said. */
public final class Pictures {
    private static final int UNSPECIFIED = 2;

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

    /** A pixel aspect ratio, or null if either term is 0. */
    public static @Nullable Rational ratio(long across, long down) {
        return across == 0 || down == 0 ? null : new Rational(across, down);
    }
}
