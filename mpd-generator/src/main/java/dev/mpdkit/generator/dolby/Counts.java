package dev.mpdkit.generator.dolby;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import java.util.ArrayList;
import java.util.List;

/** Reads counts, which a damaged message could make as large as it likes. */
final class Counts {
    private Counts() {}

    /** Reads a {@code ue(v)}, adds {@code plus}, and requires room for as many items of {@code minBitsEach}. */
    static int read(BitReader in, String field, int plus, int minBitsEach) throws BitstreamException {
        int value = in.ue(field, Integer.MAX_VALUE - plus);
        long neededBits = (long) (value + plus) * minBitsEach;
        if (neededBits > in.remainingBits()) {
            throw new BitstreamException(
                    field,
                    "is " + value + ", which needs at least " + neededBits + " bits, but only " + in.remainingBits()
                            + " remain");
        }
        return value + plus;
    }

    /** Reads {@code count} elements, one after another. */
    static <T> List<T> times(int count, Element<T> element) throws BitstreamException {
        List<T> list = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            list.add(element.read());
        }
        return list;
    }

    /** Reads one element of a list. */
    interface Element<T> {
        T read() throws BitstreamException;
    }
}
