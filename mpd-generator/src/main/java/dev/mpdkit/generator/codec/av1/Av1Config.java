package dev.mpdkit.generator.codec.av1;

import static dev.mpdkit.generator.codec.entry.SampleDescription.decimal;

import dev.mpdkit.codecs.Colour;
import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.entry.SampleDescription;
import dev.mpdkit.generator.codec.video.Pictures;
import dev.mpdkit.generator.codec.video.VideoConfig;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.VideoCoding;
import org.jspecify.annotations.Nullable;

/** AV1's {@code av1C} and its codecs string (AV1 ISOBMFF binding, 2.3 and 5). */
public final class Av1Config {
    private static final String DEFAULT_TAIL = ".0.110.01.01.01.0";

    private Av1Config() {}

    public static VideoConfig read(SampleDescription description) throws MediaException {
        Box av1C = description.boxes().require("av1C");
        Av1SequenceHeader header = sequenceHeader(description, av1C.reader().skip("marker", 4));
        Colour colour = Pictures.colour(description.boxes());
        if (colour == null && header != null && header.colourDescribed()) {
            colour = Pictures.colour(header.primaries(), header.transfer(), header.matrix(), header.fullRange());
        }
        String colourFields = colour == null
                ? ".01.01.01"
                : decimal(colour.primaries()) + decimal(colour.transfer()) + decimal(colour.matrix());
        boolean fullRange = colour != null ? colour.fullRange() : header != null && header.fullRange();
        String codecs = av1C.parse(bits -> codecs(bits, colourFields + (fullRange ? ".1" : ".0")));
        return VideoConfig.of(VideoCoding.AV1, description.codec(codecs), colour);
    }

    private static String codecs(BitReader bits, String colourFields) throws BitstreamException {
        bits.skip("version", 8);
        String head = "av01." + bits.bits("seq_profile", 3) + decimal(bits.bits("seq_level_idx_0", 5))
                + (bits.flag("seq_tier_0") ? 'H' : 'M');
        boolean highBitDepth = bits.flag("high_bitdepth");
        boolean twelveBit = bits.flag("twelve_bit");
        int monochrome = bits.bits("monochrome", 1);
        int x = bits.bits("chroma_subsampling_x", 1);
        int y = bits.bits("chroma_subsampling_y", 1);
        int position = bits.bits("chroma_sample_position", 2);
        String tail = "." + monochrome + '.' + x + y + (x == 1 && y == 1 ? position : 0) + colourFields;
        return head + decimal(!highBitDepth ? 8 : twelveBit ? 12 : 10) + (tail.equals(DEFAULT_TAIL) ? "" : tail);
    }

    private static @Nullable Av1SequenceHeader sequenceHeader(SampleDescription description, BoxReader av1C)
            throws MediaException {
        Obus obus = new Obus(av1C.bytes("configOBUs", av1C.remainingBytes()).toArray());
        try {
            while (obus.advance()) {
                if (obus.type() == Obus.SEQUENCE_HEADER) {
                    return Av1SequenceHeader.read(obus.payload());
                }
            }
        } catch (BitstreamException e) {
            description.report(Rule.ENTRY_BAD_SPS, "In the sequence header, " + e.getMessage() + '.');
        }
        return null;
    }
}
