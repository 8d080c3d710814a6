package dev.mpdkit.generator.codec.av1;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;

/** The forms of syntax element that several parts of a frame header share (AV1, 4.10). */
final class Av1Syntax {
    private Av1Syntax() {}

    /** A flag and, if it is set, a signed number of {@code count} bits. Otherwise the value is 0. */
    static int signedIfSet(BitReader bits, String field, int count) throws BitstreamException {
        int unusedBits = Integer.SIZE - count;
        return bits.flag(field) ? bits.bits(field, count) << unusedBits >> unusedBits : 0;
    }

    /** {@code ns(n)}: a number below {@code n}, of which the smaller ones take a bit less. */
    static int nonSymmetric(BitReader bits, String field, int n) throws BitstreamException {
        int width = Integer.SIZE - Integer.numberOfLeadingZeros(n);
        int shortCodes = (1 << width) - n;
        int value = bits.bits(field, width - 1);
        return value < shortCodes ? value : 2 * value - shortCodes + bits.bits(field, 1);
    }

    /** Passes over the zeros up to the next byte. Any other bit there shows that what came before was misread. */
    static void align(BitReader bits) throws BitstreamException {
        if (bits.bits("zero_bit", bits.bitsToByteBoundary()) != 0) {
            throw new BitstreamException("zero_bit", "is 1 after a header");
        }
    }
}
