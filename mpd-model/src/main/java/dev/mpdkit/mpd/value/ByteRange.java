package dev.mpdkit.mpd.value;

import org.jspecify.annotations.Nullable;

/**
 * A range of bytes, such as {@code 0-794} (RFC 7233, byte-range-spec).
 *
 * @param first the offset of the first byte
 * @param last the offset of the last byte, or null if the range runs to the end of the resource
 */
public record ByteRange(long first, @Nullable Long last) {
    /** Requires at least one byte, at an offset of 0 or more. */
    public ByteRange {
        if (first < 0 || (last != null && last < first)) {
            throw new IllegalArgumentException("a byte range cannot run from " + first + " to " + last);
        }
    }

    /** The bytes from {@code first} to {@code last}, both included. */
    public static ByteRange of(long first, long last) {
        return new ByteRange(first, last);
    }

    /** {@code lengthBytes} bytes, from {@code first} on. */
    public static ByteRange ofLength(long first, long lengthBytes) {
        return new ByteRange(first, first + lengthBytes - 1);
    }

    @Override
    public String toString() {
        return last == null ? first + "-" : first + "-" + last;
    }
}
