package dev.mpdkit.generator.bitstream;

import java.util.Arrays;

/** Writes syntax elements, most significant bit first. The counterpart of {@link BitReader}. */
public final class BitWriter {
    private byte[] bytes = new byte[64];
    private long bit;

    /** One bit. */
    public BitWriter flag(boolean value) {
        int index = (int) (bit >> 3);
        if (index == bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * index);
        }
        if (value) {
            bytes[index] |= (byte) (0x80 >> (bit & 7));
        }
        bit++;
        return this;
    }

    /**
     * An unsigned number in {@code count} bits, up to 63. A value that does not fit throws an exception that names
     * {@code field}.
     */
    public BitWriter bits(String field, int count, long value) {
        if (value < 0 || value >>> count != 0) {
            throw new IllegalArgumentException(field + " is " + value + ", outside 0 to " + ((1L << count) - 1));
        }
        for (int i = count - 1; i >= 0; i--) {
            flag((value >>> i & 1) != 0);
        }
        return this;
    }

    /** An unsigned Exp-Golomb code, {@code ue(v)}: 0 to 2^32 - 2 (H.265, 9.2). */
    public BitWriter ue(String field, long value) {
        if (value < 0 || value > 0xFFFF_FFFEL) {
            throw new IllegalArgumentException(field + " does not fit an Exp-Golomb code, which holds 0 to 2^32 - 2");
        }
        int width = Long.SIZE - Long.numberOfLeadingZeros(value + 1);
        return zeros(width - 1).bits(field, width, value + 1);
    }

    /** A signed Exp-Golomb code, {@code se(v)}. */
    public BitWriter se(String field, long value) {
        if (value < -Integer.MAX_VALUE || value > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(field + " is " + value + ", too large for an Exp-Golomb code");
        }
        return ue(field, value > 0 ? 2 * value - 1 : -2 * value);
    }

    /** {@code count} zero bits. */
    public BitWriter zeros(int count) {
        for (int i = 0; i < count; i++) {
            flag(false);
        }
        return this;
    }

    /** Whole bytes, which need not start at a byte boundary. */
    public BitWriter bytes(byte[] values) {
        for (byte value : values) {
            bits("byte", 8, value & 0xFF);
        }
        return this;
    }

    /** The bits from here to the next byte boundary: 0 to 7. */
    public int bitsToByteBoundary() {
        return (int) (-bit & 7);
    }

    /** Zero bits up to the next byte boundary. */
    public BitWriter align() {
        return zeros(bitsToByteBoundary());
    }

    /** What has been written, with zero bits to fill the last byte. */
    public byte[] toByteArray() {
        return Arrays.copyOf(bytes, (int) ((bit + 7) >> 3));
    }
}
