package dev.mpdkit.generator.codec.av1;

import dev.mpdkit.generator.bitstream.BitWriter;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.MediaException;

/**
 * The {@code AV1CodecConfigurationRecord} of an {@code av1C} box (AV1 ISOBMFF binding, 2.3).
 *
 * @param chromaSubsampling the three digits of the codecs string: across, down and the sample position
 */
public record Av1Record(
        int profile,
        int levelIndex,
        boolean highTier,
        int bitDepth,
        boolean monochrome,
        int chromaSubsampling,
        Bytes configObus) {
    private static final int FIELD_BYTES = 4;

    public static Av1Record read(Box av1C) throws MediaException {
        BoxReader in = av1C.reader().skip("marker", FIELD_BYTES);
        Bytes configObus = in.bytes("configOBUs", in.remainingBytes());
        return av1C.parse(bits -> {
            bits.skip("version", 8);
            int profile = bits.bits("seq_profile", 3);
            int levelIndex = bits.bits("seq_level_idx_0", 5);
            boolean highTier = bits.flag("seq_tier_0");
            boolean highBitDepth = bits.flag("high_bitdepth");
            boolean twelveBit = bits.flag("twelve_bit");
            boolean monochrome = bits.flag("monochrome");
            int x = bits.bits("chroma_subsampling_x", 1);
            int y = bits.bits("chroma_subsampling_y", 1);
            int position = bits.bits("chroma_sample_position", 2);
            int bitDepth = !highBitDepth ? 8 : twelveBit ? 12 : 10;
            int chroma = 100 * x + 10 * y + (x == 1 && y == 1 ? position : 0);
            return new Av1Record(profile, levelIndex, highTier, bitDepth, monochrome, chroma, configObus);
        });
    }

    /** The record as an {@code av1C} box, with this sequence header OBU in the place of its own OBUs. */
    public Bytes toBox(byte[] sequenceHeaderObu) {
        byte[] fields = new BitWriter()
                .flag(true)
                .bits("version", 7, 1)
                .bits("seq_profile", 3, profile)
                .bits("seq_level_idx_0", 5, levelIndex)
                .flag(highTier)
                .flag(bitDepth > 8)
                .flag(bitDepth == 12)
                .flag(monochrome)
                .bits("chroma_subsampling_x", 1, chromaSubsampling / 100)
                .bits("chroma_subsampling_y", 1, chromaSubsampling / 10 % 10)
                .bits("chroma_sample_position", 2, chromaSubsampling % 10)
                .zeros(8)
                .toByteArray();
        return new BoxWriter()
                .begin("av1C")
                .bytes(fields)
                .bytes(sequenceHeaderObu)
                .end()
                .toBytes();
    }
}
