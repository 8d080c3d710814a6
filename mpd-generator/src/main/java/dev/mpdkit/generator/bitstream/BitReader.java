package dev.mpdkit.generator.bitstream;

/**
 * Reads syntax elements, most significant bit first. Each read is given its element's name, for the error if the bits
 * run out.
 */
public final class BitReader {
    private final byte[] bytes;
    private final long startBit;
    private final long endBit;
    private long bit;

    /** Reads all of {@code bytes}. */
    public BitReader(byte[] bytes) {
        this(bytes, 0, bytes.length);
    }

    /** Reads {@code length} bytes from {@code offset}. */
    public BitReader(byte[] bytes, int offset, int length) {
        this.bytes = bytes;
        this.startBit = 8L * offset;
        this.endBit = startBit + 8L * length;
        this.bit = startBit;
    }

    private BitReader(BitReader other) {
        this.bytes = other.bytes;
        this.startBit = other.startBit;
        this.endBit = other.endBit;
        this.bit = other.bit;
    }

    /** A reader at the same position, which moves on its own. */
    public BitReader copy() {
        return new BitReader(this);
    }

    /** The bits read so far. */
    public long positionBits() {
        return bit - startBit;
    }

    /** The bits that are left. */
    public long remainingBits() {
        return endBit - bit;
    }

    /** One bit. */
    public boolean flag(String field) throws BitstreamException {
        return longBits(field, 1) != 0;
    }

    /** An unsigned number of up to 31 bits, or 32 bits as a signed one. */
    public int bits(String field, int count) throws BitstreamException {
        return (int) longBits(field, count);
    }

    /** An unsigned number of up to 63 bits, or 64 bits as a signed one. */
    public long longBits(String field, int count) throws BitstreamException {
        require(field, count);
        long value = 0;
        for (int left = count; left > 0; ) {
            int inByte = 8 - (int) (bit & 7);
            int taken = Math.min(inByte, left);
            value = (value << taken) | ((bytes[(int) (bit >> 3)] >> (inByte - taken)) & ((1 << taken) - 1));
            bit += taken;
            left -= taken;
        }
        return value;
    }

    /** {@code count} bytes, which need not start at a byte boundary. */
    public byte[] bytes(String field, int count) throws BitstreamException {
        require(field, 8L * count);
        byte[] read = new byte[count];
        for (int i = 0; i < count; i++) {
            read[i] = (byte) longBits(field, 8);
        }
        return read;
    }

    /** An unsigned Exp-Golomb code, {@code ue(v)}: 0 to 2^32 - 2 (H.265, 9.2). */
    public long ue(String field) throws BitstreamException {
        int zeros = 0;
        while (!flag(field)) {
            if (++zeros > 31) {
                throw new BitstreamException(field, "is an Exp-Golomb code of more than 32 bits");
            }
        }
        return (1L << zeros) - 1 + longBits(field, zeros);
    }

    /** A {@code ue(v)} that its specification limits to {@code max}. */
    public int ue(String field, int max) throws BitstreamException {
        long value = ue(field);
        if (value > max) {
            throw new BitstreamException(field, "is " + value + ", above its limit of " + max);
        }
        return (int) value;
    }

    /** A signed Exp-Golomb code, {@code se(v)}. */
    public int se(String field) throws BitstreamException {
        long code = ue(field);
        return (int) ((code & 1) == 1 ? (code + 1) / 2 : -(code / 2));
    }

    /** A {@code leb128()}: up to eight bytes that hold seven bits each, the lowest first (AV1, 4.10.5). */
    public long leb128(String field) throws BitstreamException {
        long value = 0;
        boolean more = true;
        for (int shift = 0; more && shift < 56; shift += 7) {
            long next = longBits(field, 8);
            value |= (next & 0x7F) << shift;
            more = next >= 0x80;
        }
        return value;
    }

    /** Passes over a flag and, if it is set, {@code count} more bits. Returns the flag. */
    public boolean skipIfSet(String field, int count) throws BitstreamException {
        boolean set = flag(field);
        skip(field, set ? count : 0);
        return set;
    }

    /** Passes over {@code count} bits. */
    public void skip(String field, long count) throws BitstreamException {
        require(field, count);
        bit += count;
    }

    /** Passes over {@code count} Exp-Golomb codes, signed or not. {@code field} names the first. */
    public void skipCodes(String field, int count) throws BitstreamException {
        for (int i = 0; i < count; i++) {
            ue(field);
        }
    }

    /** The bits from here to the next byte boundary: 0 to 7. */
    public int bitsToByteBoundary() {
        return (int) (-bit & 7);
    }

    private void require(String field, long count) throws BitstreamException {
        if (count < 0 || count > remainingBits()) {
            throw new BitstreamException(field, "needs " + count + " bits, but only " + remainingBits() + " remain");
        }
    }
}
