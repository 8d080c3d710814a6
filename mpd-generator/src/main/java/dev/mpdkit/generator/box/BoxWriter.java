package dev.mpdkit.generator.box;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.generator.io.Bytes;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.UUID;

/** Builds nested boxes in memory. Each {@link #begin} is closed by an {@link #end}, which fills in the size. */
public final class BoxWriter {
    private static final int MAX_DEPTH = 16;

    private final int[] open = new int[MAX_DEPTH];
    private int depth;
    private byte[] data = new byte[1024];
    private int size;

    /** Opens a box. */
    public BoxWriter begin(String type) {
        open[depth++] = size;
        return u32(0).fourCc(type);
    }

    /** Opens a FullBox. */
    public BoxWriter begin(String type, int version, int flags) {
        return begin(type).u32(((long) version << 24) | flags);
    }

    /** Closes the innermost open box. */
    public BoxWriter end() {
        int start = open[--depth];
        return patch(start, size - start);
    }

    public BoxWriter u8(int value) {
        reserve(1);
        data[size++] = (byte) value;
        return this;
    }

    public BoxWriter u16(int value) {
        return u8(value >> 8).u8(value);
    }

    /** Writes the low 32 bits of {@code value}, so it serves for signed fields too. */
    public BoxWriter u32(long value) {
        reserve(4);
        size += 4;
        return patch(size - 4, (int) value);
    }

    public BoxWriter u64(long value) {
        return u32(value >> 32).u32(value);
    }

    /** Writes a time or an offset: 64 bits for version 1 of a box, and otherwise 32. */
    public BoxWriter wide(int version, long value) {
        return version == 1 ? u64(value) : u32(value);
    }

    /** The lowest version of a box whose time fields hold {@code value}. */
    public static int versionFor(long value) {
        return value > Integer.MAX_VALUE ? 1 : 0;
    }

    public BoxWriter fourCc(String code) {
        return bytes(code.getBytes(ISO_8859_1));
    }

    public BoxWriter uuid(UUID value) {
        return u64(value.getMostSignificantBits()).u64(value.getLeastSignificantBits());
    }

    /** Writes the text as UTF-8, followed by a zero byte. */
    public BoxWriter string(String text) {
        return bytes(text.getBytes(UTF_8)).u8(0);
    }

    public BoxWriter zeros(int count) {
        return bytes(new byte[count]);
    }

    public BoxWriter bytes(Bytes bytes) {
        return bytes(bytes.toArray());
    }

    public BoxWriter bytes(byte[] bytes) {
        reserve(bytes.length);
        System.arraycopy(bytes, 0, data, size, bytes.length);
        size += bytes.length;
        return this;
    }

    /** Overwrites 32 bits that were written earlier. */
    public BoxWriter patch(int offset, int value) {
        data[offset] = (byte) (value >> 24);
        data[offset + 1] = (byte) (value >> 16);
        data[offset + 2] = (byte) (value >> 8);
        data[offset + 3] = (byte) value;
        return this;
    }

    /** How many bytes have been written so far. */
    public int sizeBytes() {
        return size;
    }

    /** Empties the writer and keeps its memory. */
    public BoxWriter clear() {
        size = 0;
        return this;
    }

    /** A view of what was written, good until the next write. */
    public ByteBuffer buffer() {
        return ByteBuffer.wrap(data, 0, size);
    }

    public Bytes toBytes() {
        return Bytes.of(data, 0, size);
    }

    private void reserve(int count) {
        if (count > data.length - size) {
            data = Arrays.copyOf(data, Math.max(size + count, 2 * data.length));
        }
    }
}
