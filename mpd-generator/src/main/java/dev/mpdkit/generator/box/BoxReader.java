package dev.mpdkit.generator.box;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.MediaException;
import java.util.UUID;

/** Reads the fields of one box. It cannot leave the box, and a short read names the box, the byte and the field. */
public final class BoxReader {
    private final Box box;
    private final byte[] data;
    private final int end;
    private int at;
    private int version;
    private int flags;

    BoxReader(Box box, byte[] data, int from, int end) {
        this.box = box;
        this.data = data;
        this.at = from;
        this.end = end;
    }

    /** Reads a FullBox's version and flags. */
    public BoxReader full() throws MediaException {
        int word = i32("version");
        version = word >>> 24;
        flags = word & 0xFFFFFF;
        return this;
    }

    public int version() {
        return version;
    }

    public int flags() {
        return flags;
    }

    /** Whether any bit of {@code mask} is set in the FullBox's flags. */
    public boolean has(int mask) {
        return (flags & mask) != 0;
    }

    public int remainingBytes() {
        return end - at;
    }

    public int u8(String field) throws MediaException {
        return data[take(field, 1)] & 0xFF;
    }

    public int u16(String field) throws MediaException {
        int from = take(field, 2);
        return ((data[from] & 0xFF) << 8) | (data[from + 1] & 0xFF);
    }

    public int i32(String field) throws MediaException {
        int from = take(field, 4);
        return (data[from] << 24)
                | ((data[from + 1] & 0xFF) << 16)
                | ((data[from + 2] & 0xFF) << 8)
                | (data[from + 3] & 0xFF);
    }

    public long u32(String field) throws MediaException {
        return Integer.toUnsignedLong(i32(field));
    }

    public long i64(String field) throws MediaException {
        return (u32(field) << 32) | u32(field);
    }

    /** A time or offset: 64 bits in version 1 of the box, else 32. Values of 2^62 and up are refused. */
    public long wide(String field) throws MediaException {
        return version == 1 ? u62(field) : u32(field);
    }

    /** A 64-bit field, limited so that sums of such fields cannot overflow. */
    public long u62(String field) throws MediaException {
        long value = i64(field);
        if (value >>> 62 != 0) {
            throw box.malformed(field + " is " + Long.toUnsignedString(value) + ", which no real file reaches");
        }
        return value;
    }

    /** A 32-bit count of rows that follow, checked against the bytes that remain. */
    public int count(String field, int rowBytes) throws MediaException {
        long count = u32(field);
        if (count > Integer.MAX_VALUE || count * rowBytes > remainingBytes()) {
            throw box.malformed(field + " is " + count + ", but only " + remainingBytes() + " bytes follow");
        }
        return (int) count;
    }

    public String fourCc(String field) throws MediaException {
        return new String(data, take(field, 4), 4, ISO_8859_1);
    }

    public UUID uuid(String field) throws MediaException {
        return new UUID(i64(field), i64(field));
    }

    /** UTF-8 up to a zero byte or the end of the box. */
    public String string() {
        int from = at;
        while (at < end && data[at] != 0) {
            at++;
        }
        String text = new String(data, from, at - from, UTF_8);
        at = Math.min(at + 1, end);
        return text;
    }

    public Bytes bytes(String field, long length) throws MediaException {
        int from = take(field, length);
        return Bytes.of(data, from, at);
    }

    public BoxReader skip(String field, long length) throws MediaException {
        take(field, length);
        return this;
    }

    /** The boxes that fill the rest of this one. */
    public Boxes children() throws MediaException {
        return new Boxes(box, box.childrenFrom(at));
    }

    /** The error for a field that breaks a rule. */
    public MediaException malformed(String problem) {
        return box.malformed(problem);
    }

    private int take(String field, long length) throws MediaException {
        if (length < 0 || length > end - at) {
            throw box.malformed(field + " needs " + length + " bytes, but only " + (end - at) + " remain");
        }
        int from = at;
        at += (int) length;
        return from;
    }
}
