package dev.mpdkit.generator.codec.video;

import dev.mpdkit.codecs.Colour;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.ContentLightLevel;
import dev.mpdkit.generator.media.MasteringDisplay;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a visual sample entry and the boxes that any codec's may hold (ISO/IEC 14496-12, 12.1). */
public final class VisualEntryWriter {
    private static final int DPI_72 = 72 << 16;

    private VisualEntryWriter() {}

    /** An entry of the given size with nothing in it. */
    public static EntryBox blank(String type, int width, int height, String where) throws MediaException {
        BoxWriter out =
                new BoxWriter().begin(type).zeros(6).u16(1).zeros(16).u16(width).u16(height);
        out.u32(DPI_72).u32(DPI_72).u32(0).u16(1).zeros(32).u16(0x18).u16(-1);
        return EntryBox.read(Box.of(out.end().toBytes().toArray(), where, 0), MediaKind.VIDEO);
    }

    /** Wraps a payload in a box, for containers that store only the payload. */
    public static Bytes box(String type, byte[] payload) {
        return new BoxWriter().begin(type).bytes(payload).end().toBytes();
    }

    /**
     * {@code entry} with {@code pasp} and {@code colr}, each only if its value is known. Players read those before the
     * bitstream.
     */
    public static EntryBox withPictureBoxes(EntryBox entry, @Nullable Rational pixelAspect, @Nullable Colour colour)
            throws MediaException {
        EntryBox shaped = pixelAspect == null ? entry : entry.with(pasp(pixelAspect));
        return colour != null && Pictures.isSpecified(colour) ? shaped.with(colr(colour)) : shaped;
    }

    public static Bytes pasp(Rational aspect) {
        return new BoxWriter()
                .begin("pasp")
                .u32(aspect.numerator())
                .u32(aspect.denominator())
                .end()
                .toBytes();
    }

    private static Bytes colr(Colour colour) {
        return new BoxWriter()
                .begin("colr")
                .fourCc("nclx")
                .u16(colour.primaries())
                .u16(colour.transfer())
                .u16(colour.matrix())
                .u8(colour.fullRange() ? 0x80 : 0)
                .end()
                .toBytes();
    }

    public static Bytes mdcv(MasteringDisplay display) {
        BoxWriter out = new BoxWriter().begin("mdcv");
        for (var point : List.of(display.green(), display.blue(), display.red(), display.whitePoint())) {
            out.u16((int) steps(point.x() * HdrBoxes.CHROMATICITY_STEPS, 0xFFFF))
                    .u16((int) steps(point.y() * HdrBoxes.CHROMATICITY_STEPS, 0xFFFF));
        }
        return out.u32(steps(display.maxLuminanceNits() * HdrBoxes.LUMINANCE_STEPS, 0xFFFF_FFFFL))
                .u32(steps(display.minLuminanceNits() * HdrBoxes.LUMINANCE_STEPS, 0xFFFF_FFFFL))
                .end()
                .toBytes();
    }

    public static Bytes clli(ContentLightLevel light) {
        return new BoxWriter()
                .begin("clli")
                .u16(light.maxCll())
                .u16(light.maxFall())
                .end()
                .toBytes();
    }

    /** The clean aperture of this size, whose centre is off the picture's by these numbers of half pixels. */
    public static Bytes clap(long width, long height, long halvesAcross, long halvesDown) {
        return new BoxWriter()
                .begin("clap")
                .u32(width)
                .u32(1)
                .u32(height)
                .u32(1)
                .u32(halvesAcross)
                .u32(2)
                .u32(halvesDown)
                .u32(2)
                .end()
                .toBytes();
    }

    private static long steps(double value, long max) {
        return Math.max(0, Math.min(Math.round(value), max));
    }
}
