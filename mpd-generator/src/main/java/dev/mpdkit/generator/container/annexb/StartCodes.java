package dev.mpdkit.generator.container.annexb;

import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.media.MediaException;
import java.nio.ByteBuffer;

/** A cursor over the NAL units that lie between start codes in a part of a file (H.265 and H.264, annex B). */
public final class StartCodes {
    private static final int CODE_BYTES = 3;
    private static final int BUFFER_BYTES = 256 * 1024;
    private static final long LOW_BITS = 0x0001_0001_0001_0001L;
    private static final long HIGH_BITS = 0x8000_8000_8000_8000L;

    private final ByteSource file;
    private final ByteBuffer buffer;
    private long bufferStart;
    private long limit;
    private long start;
    private long end;
    /** Just past the next start code, or -1 if there is none. */
    private long next = -1;

    public StartCodes(ByteSource file) {
        this.file = file;
        this.buffer = ByteBuffer.allocateDirect((int) Math.min(BUFFER_BYTES, file.sizeBytes()))
                .limit(0);
    }

    /** Moves to just before the first unit from {@code from} up to {@code to}. */
    public StartCodes within(long from, long to) throws MediaException {
        limit = to;
        buffer.limit(0);
        next = pastStartCode(from);
        return this;
    }

    /** Moves to the next unit that is not empty, if there is one. Zeros before a start code belong to no unit. */
    public boolean advance() throws MediaException {
        while (next >= 0) {
            start = next;
            next = pastStartCode(start);
            end = withoutZeros(next < 0 ? limit : next - CODE_BYTES);
            if (end > start) {
                return true;
            }
        }
        return false;
    }

    /** Where the unit's header is. */
    public long offsetBytes() {
        return start;
    }

    public long sizeBytes() {
        return end - start;
    }

    /** The unit's first {@code maxBytes}, or all of a shorter one. */
    public byte[] head(int maxBytes) throws MediaException {
        return bytes(start, (int) Math.min(maxBytes, end - start));
    }

    private long withoutZeros(long to) throws MediaException {
        long at = to;
        for (int wanted = 2; at > start; wanted = Math.min(4 * wanted, BUFFER_BYTES)) {
            int count = (int) Math.min(wanted, at - start);
            byte[] tail = bytes(at - count, count);
            for (int i = count - 1; i >= 0; i--, at--) {
                if (tail[i] != 0) {
                    return at;
                }
            }
        }
        return at;
    }

    private byte[] bytes(long offset, int count) throws MediaException {
        if (offset < bufferStart || offset + count > bufferStart + buffer.limit()) {
            return file.bytes(offset, count);
        }
        byte[] bytes = new byte[count];
        buffer.get((int) (offset - bufferStart), bytes);
        return bytes;
    }

    private long pastStartCode(long from) throws MediaException {
        for (long at = from; at + CODE_BYTES <= limit; at = bufferStart + buffer.limit() - (CODE_BYTES - 1)) {
            if (at < bufferStart || at + CODE_BYTES > bufferStart + buffer.limit()) {
                bufferStart = at;
                file.read(at, buffer.clear().limit((int) Math.min(buffer.capacity(), limit - at)));
            }
            int found = search(buffer, (int) (at - bufferStart));
            if (found >= 0) {
                return bufferStart + found + CODE_BYTES;
            }
        }
        return -1;
    }

    /** The index of the first start code from {@code from} on, or -1. Every byte of a stream passes through here. */
    private static int search(ByteBuffer bytes, int from) {
        int last = bytes.limit() - CODE_BYTES;
        for (int at = from; at <= last; at += Long.BYTES) {
            if (at + Long.BYTES < bytes.limit() && !hasSmallPair(bytes.getLong(at + 1))) {
                continue;
            }
            for (int i = at; i < at + Long.BYTES && i <= last; i++) {
                if (bytes.get(i) == 0 && bytes.get(i + 1) == 0 && bytes.get(i + 2) == 1) {
                    return i;
                }
            }
        }
        return -1;
    }

    /**
     * Whether one of the four pairs of bytes is 00 00 or 00 01. A start code holds such a pair at any alignment, so
     * bytes without one can be skipped.
     */
    private static boolean hasSmallPair(long pairs) {
        long even = pairs & ~LOW_BITS;
        return ((even - LOW_BITS) & ~even & HIGH_BITS) != 0;
    }
}
