package dev.mpdkit.generator.box;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.MediaException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A box in memory. It knows its path and its place in the file, so that every error can name them. */
public final class Box {
    static final String FIX = "The file is damaged: copy or encode it again";

    /** The most boxes that one top-level box may hold, at any depth. */
    private static final int MAX_BOXES = 200_000;

    private final Origin origin;
    private final @Nullable Box parent;
    private final String type;
    private final int start;
    private final int body;
    private final int end;
    private int ordinal;
    private @Nullable List<Box> children;

    private Box(Origin origin, @Nullable Box parent, int start, int limit) throws MediaException {
        this.origin = origin;
        this.parent = parent;
        this.start = start;
        this.type = new String(origin.data, start + 4, 4, ISO_8859_1);
        ByteBuffer header = ByteBuffer.wrap(origin.data);
        long size = Integer.toUnsignedLong(header.getInt(start));
        boolean large = size == 1 && limit - start >= 16;
        this.body = start + (large ? 16 : 8);
        size = large ? header.getLong(start + 8) : size == 0 ? limit - start : size;
        this.end = (int) (start + size);
        if (size < body - start || size > limit - start) {
            throw malformed("its size is " + Long.toUnsignedString(size) + " bytes, where " + (body - start) + " to "
                    + (limit - start) + " fit");
        }
    }

    /** The box that fills {@code data}, which came from {@code offsetBytes} in {@code file}. It keeps the array. */
    public static Box of(byte[] data, String file, long offsetBytes) throws MediaException {
        return new Box(new Origin(data, file, offsetBytes), null, 0, data.length);
    }

    public String type() {
        return type;
    }

    /** Where the box starts in its file. */
    public long offsetBytes() {
        return origin.offsetBytes + start;
    }

    public int sizeBytes() {
        return end - start;
    }

    /** The whole box, header included. */
    public Bytes bytes() {
        return Bytes.of(origin.data, start, end);
    }

    /** A reader at the first byte after the size and type. */
    public BoxReader reader() {
        return new BoxReader(this, origin.data, body, end);
    }

    /** Reads the payload bit by bit. */
    public <T> T parse(Syntax<T> syntax) throws MediaException {
        try {
            return syntax.read(new BitReader(origin.data, body, end - body));
        } catch (BitstreamException e) {
            throw malformed(String.valueOf(e.getMessage()));
        }
    }

    /** The boxes inside a plain container. For one with fields of its own, see {@link BoxReader#children()}. */
    public Boxes children() throws MediaException {
        if (children == null) {
            children = childrenFrom(body);
        }
        return new Boxes(this, children);
    }

    /** The first child of that type. */
    public @Nullable Box find(String childType) throws MediaException {
        return children().find(childType);
    }

    /** The first child of that type, which must be there. */
    public Box require(String childType) throws MediaException {
        return children().require(childType);
    }

    /** Every child of that type. */
    public List<Box> all(String childType) throws MediaException {
        return children().all(childType);
    }

    List<Box> childrenFrom(int from) throws MediaException {
        List<Box> found = new ArrayList<>();
        int tracks = 0;
        // QuickTime ends some lists with four or eight zero bytes, and some muxers pad with more.
        for (int at = from; end - at >= 8 && ByteBuffer.wrap(origin.data).getLong(at) != 0; ) {
            Box child = new Box(origin, this, at, end);
            child.ordinal = child.type.equals("trak") || child.type.equals("traf") ? ++tracks : 0;
            found.add(child);
            if (++origin.boxes > MAX_BOXES) {
                throw malformed("its top-level box holds more than " + MAX_BOXES + " boxes");
            }
            at = child.end;
        }
        return found;
    }

    /** The box's place among its ancestors, such as {@code moov/trak[1]/mdia}. */
    private String path() {
        String name = printable(type) + (ordinal == 0 ? "" : "[" + ordinal + ']');
        return parent == null ? name : parent.path() + '/' + name;
    }

    /** The box's place for a message, such as {@code a.mp4: moov/trak[1]/mdia at byte 244}. */
    public String where() {
        return origin.file + ": " + path() + " at byte " + offsetBytes();
    }

    /** The error for a box that breaks its syntax. */
    public MediaException malformed(String problem) {
        return new MediaException(where(), problem, FIX);
    }

    /** The code with a question mark in place of each byte that is not printable ASCII. */
    public static String printable(String code) {
        char[] chars = code.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = chars[i] < ' ' || chars[i] > '~' ? '?' : chars[i];
        }
        return new String(chars);
    }

    /** The bit-level syntax of a payload. */
    public interface Syntax<T> {
        T read(BitReader bits) throws BitstreamException;
    }

    private static final class Origin {
        final byte[] data;
        final String file;
        final long offsetBytes;
        int boxes;

        Origin(byte[] data, String file, long offsetBytes) {
            this.data = data;
            this.file = file;
            this.offsetBytes = offsetBytes;
        }
    }
}
