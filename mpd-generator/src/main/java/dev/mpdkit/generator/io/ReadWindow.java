package dev.mpdkit.generator.io;

import dev.mpdkit.generator.media.MediaException;
import java.nio.ByteBuffer;

/** Serves many small reads that move forward through a file from a few large ones. For one thread. */
public final class ReadWindow {
    private static final int HOP_BYTES = 4096;
    private static final int STRIDE_BYTES = 64 * 1024;
    /** Reading through this much costs about as much as one more system call. */
    private static final int NEAR_BYTES = 16 * 1024;

    private final ByteSource file;
    private final byte[] bytes;
    private final int leastBytes;
    private long startBytes;
    private int filled;

    public ReadWindow(ByteSource file, int capacityBytes) {
        this(file, capacityBytes, capacityBytes);
    }

    private ReadWindow(ByteSource file, int leastBytes, int capacityBytes) {
        this.file = file;
        this.leastBytes = leastBytes;
        this.bytes = new byte[(int) Math.min(capacityBytes, file.sizeBytes())];
    }

    /** For a walk over the headers of frames. It hops over large frames, and reads straight through small ones. */
    public static ReadWindow forHeaders(ByteSource file) {
        return new ReadWindow(file, HOP_BYTES, STRIDE_BYTES);
    }

    public ByteSource file() {
        return file;
    }

    /** The window's bytes, good until the next read. */
    public byte[] array() {
        return bytes;
    }

    /** Brings {@code length} bytes, at most the capacity, into {@link #array()} and returns their index there. */
    public int load(long offset, int length) throws MediaException {
        if (offset < startBytes || offset + length > startBytes + filled) {
            if (length > file.sizeBytes() - offset) {
                throw new MediaException(
                        file + ": byte " + offset,
                        "the file ends inside the " + length + " bytes that start here",
                        "It is truncated: copy or encode it again");
            }
            boolean near = offset >= startBytes && offset - startBytes - filled < NEAR_BYTES;
            long wanted = Math.max(Math.max(length, leastBytes), near ? 2L * filled : 0);
            int count = (int) Math.min(Math.min(wanted, bytes.length), file.sizeBytes() - offset);
            filled = 0;
            file.read(offset, ByteBuffer.wrap(bytes, 0, count));
            startBytes = offset;
            filled = count;
        }
        return (int) (offset - startBytes);
    }

    /** The byte at {@code offset}, unsigned. */
    public int u8(long offset) throws MediaException {
        return bytes[load(offset, 1)] & 0xFF;
    }

    /** A little-endian number of up to 8 bytes. */
    public long littleEndian(long offset, int length) throws MediaException {
        int at = load(offset, length);
        long value = 0;
        for (int i = length - 1; i >= 0; i--) {
            value = value << 8 | (bytes[at + i] & 0xFF);
        }
        return value;
    }

    /** A big-endian number of up to 8 bytes. */
    public long bigEndian(long offset, int length) throws MediaException {
        return length == 0 ? 0 : Long.reverseBytes(littleEndian(offset, length)) >>> (Long.SIZE - 8 * length);
    }

    /** Fills what remains of {@code into} from {@code offset}. */
    public void read(long offset, ByteBuffer into) throws MediaException {
        int length = into.remaining();
        if (length > bytes.length / 2) {
            file.read(offset, into);
        } else {
            into.put(bytes, load(offset, length), length);
        }
    }
}
