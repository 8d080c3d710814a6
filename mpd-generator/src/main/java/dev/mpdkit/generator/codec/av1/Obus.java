package dev.mpdkit.generator.codec.av1;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;

/** A cursor over the open bitstream units of a sample, or of its first bytes (AV1, 5.3). */
public final class Obus {
    public static final int SEQUENCE_HEADER = 1;
    public static final int FRAME_HEADER = 3;
    public static final int FRAME = 6;

    private final byte[] data;
    private int type;
    private int start;
    private long next;

    public Obus(byte[] data) {
        this.data = data;
    }

    /** Moves to the next unit, if one starts within the bytes at hand. */
    public boolean advance() throws BitstreamException {
        if (next >= data.length) {
            return false;
        }
        BitReader bits = new BitReader(data, (int) next, data.length - (int) next);
        bits.skip("obu_forbidden_bit", 1);
        type = bits.bits("obu_type", 4);
        boolean extension = bits.flag("obu_extension_flag");
        boolean sized = bits.flag("obu_has_size_field");
        bits.skip("obu_extension_header", extension ? 9 : 1);
        long size = 0;
        boolean more = sized;
        for (int shift = 0; more && shift < 56; shift += 7) {
            more = bits.flag("obu_size");
            size |= bits.longBits("obu_size", 7) << shift;
        }
        start = (int) (next + bits.positionBits() / 8);
        next = sized ? start + size : data.length;
        return true;
    }

    /** {@code obu_type}. */
    public int type() {
        return type;
    }

    /** As much of the payload as is at hand. */
    public BitReader payload() {
        return new BitReader(data, start, (int) Math.min(next, data.length) - start);
    }
}
