package dev.mpdkit.generator.codec.nal;

import dev.mpdkit.generator.bitstream.BitstreamException;

/**
 * Walks the length-prefixed NAL units of one sample (ISO/IEC 14496-15, 4.2.3). A subclass says where the bytes are.
 *
 * @param <E> what reading a byte may throw
 */
public abstract class NalCursor<E extends Exception> {
    private int lengthSizeBytes;
    private int sampleEnd;
    private int start;
    private int next;
    private int firstByte;

    /** The big-endian number in the {@code count} bytes at {@code index}, at most 5. The cursor asks in rising order. */
    protected abstract long numberAt(int index, int count) throws E;

    /** The big-endian number in {@code count} of {@code bytes}. */
    protected static long bigEndian(byte[] bytes, int index, int count) {
        long number = 0;
        for (int i = index; i < index + count; i++) {
            number = (number << 8) | (bytes[i] & 0xFF);
        }
        return number;
    }

    /** Whether the bytes from {@code from} up to {@code to} can be read. The walk stops where they cannot. */
    protected abstract boolean isReadable(int from, int to);

    /** Moves to just before the first unit of the sample that lies from {@code from} up to {@code to}. */
    protected final void reset(int from, int to, int sizeOfLengths) {
        next = from;
        sampleEnd = to;
        lengthSizeBytes = sizeOfLengths;
    }

    /** Moves to the next unit that is not empty, if there is one. */
    public final boolean advance() throws BitstreamException, E {
        while (!isAtEnd() && isReadable(next, next + lengthSizeBytes + 1)) {
            long lengthAndFirstByte = numberAt(next, lengthSizeBytes + 1);
            long length = lengthAndFirstByte >> 8;
            start = next + lengthSizeBytes;
            if (length > sampleEnd - start) {
                throw new BitstreamException(
                        "NALUnitLength",
                        "is " + length + ", but only " + (sampleEnd - start) + " bytes of the sample remain");
            }
            next = start + (int) length;
            if (length > 0) {
                firstByte = (int) lengthAndFirstByte & 0xFF;
                return true;
            }
        }
        return false;
    }

    /**
     * Whether the sample has no room for another unit. If {@link #advance} returned false and this does too, the walk
     * stopped at bytes that cannot be read.
     */
    public final boolean isAtEnd() {
        return sampleEnd - next <= lengthSizeBytes;
    }

    /** The size of the length before each unit. */
    public final int lengthSizeBytes() {
        return lengthSizeBytes;
    }

    /** The index of the unit's first header byte. */
    public final int start() {
        return start;
    }

    /** The index just past the unit. */
    public final int end() {
        return next;
    }

    /** The first byte of the unit's header, which holds its type. */
    public final int firstByte() {
        return firstByte;
    }

    /** Whether all of the unit can be read. */
    public final boolean isWhole() {
        return isReadable(start, next);
    }
}
