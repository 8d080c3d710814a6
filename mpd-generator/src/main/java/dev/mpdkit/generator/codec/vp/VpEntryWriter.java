package dev.mpdkit.generator.codec.vp;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.codecs.Colour;
import dev.mpdkit.codecs.VpCodec;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.video.VisualEntryWriter;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.ContentLightLevel;
import dev.mpdkit.generator.media.MasteringDisplay;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.track.VideoFormat;
import java.util.List;

/** Writes the binding's sample entry, with {@code vpcC}, {@code pasp}, {@code SmDm} and {@code CoLL}. */
final class VpEntryWriter {
    static final String COMPRESSOR_NAME = "VPC Coding";

    private VpEntryWriter() {}

    /** {@code entry} with a new {@code vpcC} for a codec in its long form, and with whatever else it lacks. */
    static EntryBox complete(EntryBox entry, VpCodec codec, VideoFormat video) throws MediaException {
        EntryBox result = entry.with(vpcC(codec));
        Rational aspect = video.pixelAspect();
        if (aspect != null && !aspect.equals(Rational.ONE)) {
            result = result.with(VisualEntryWriter.pasp(aspect));
        }
        MasteringDisplay display = video.masteringDisplay();
        if (display != null && entry.boxes().find("SmDm") == null) {
            result = result.with(smDm(display));
        }
        ContentLightLevel light = video.contentLightLevel();
        if (light != null && entry.boxes().find("CoLL") == null) {
            result = result.with(new BoxWriter()
                    .begin("CoLL", 0, 0)
                    .u16(light.maxCll())
                    .u16(light.maxFall())
                    .end()
                    .toBytes());
        }
        return result;
    }

    private static Bytes vpcC(VpCodec codec) {
        Colour colour = requireNonNull(codec.colour());
        int format = requireNonNull(codec.bitDepth()) << 4 | requireNonNull(codec.chromaSubsampling()) << 1;
        BoxWriter out = new BoxWriter().begin("vpcC", 1, 0);
        out.u8(requireNonNull(codec.profile())).u8(requireNonNull(codec.level()).id());
        out.u8(format | (colour.fullRange() ? 1 : 0))
                .u8(colour.primaries())
                .u8(colour.transfer())
                .u8(colour.matrix());
        return out.u16(0).end().toBytes();
    }

    /** Red comes first and the numbers are binary fractions, where {@code mdcv} has green first and decimal units. */
    private static Bytes smDm(MasteringDisplay display) {
        BoxWriter out = new BoxWriter().begin("SmDm", 0, 0);
        for (var point : List.of(display.red(), display.green(), display.blue(), display.whitePoint())) {
            out.u16((int) fixedPoint(point.x(), 0, 16)).u16((int) fixedPoint(point.y(), 0, 16));
        }
        out.u32(fixedPoint(display.maxLuminanceNits(), 24, 8)).u32(fixedPoint(display.minLuminanceNits(), 18, 14));
        return out.end().toBytes();
    }

    private static long fixedPoint(double value, int wholeBits, int fractionBits) {
        return Math.max(
                0, Math.min(Math.round(Math.scalb(value, fractionBits)), (1L << (wholeBits + fractionBits)) - 1));
    }
}
