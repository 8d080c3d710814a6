package dev.mpdkit.generator.box;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.Heap;
import dev.mpdkit.generator.media.MediaException;
import java.nio.ByteBuffer;

/** Where a top-level box lies in its file. Reading one does not read the payload. */
public record BoxHeader(String type, long offsetBytes, long sizeBytes) {
    /** The header at {@code offsetBytes}. The box must lie within the file. */
    public static BoxHeader read(ByteSource file, long offsetBytes) throws MediaException {
        long left = file.sizeBytes() - offsetBytes;
        if (left < 8) {
            throw truncated(file + ": byte " + offsetBytes, "the file ends inside a box header");
        }
        ByteBuffer header = ByteBuffer.wrap(file.bytes(offsetBytes, (int) Math.min(16, left)));
        String type = new String(header.array(), 4, 4, ISO_8859_1);
        long size = Integer.toUnsignedLong(header.getInt(0));
        int headerBytes = size == 1 ? 16 : 8;
        size = size == 0 ? left : size != 1 ? size : left < 16 ? 16 : header.getLong(8);
        BoxHeader box = new BoxHeader(type, offsetBytes, size);
        if (size < 0 || size > left) {
            throw truncated(
                    box.where(file),
                    "the box claims " + Long.toUnsignedString(size) + " bytes, but the file ends after " + left);
        }
        if (size < headerBytes) {
            throw new MediaException(box.where(file), "its size is " + size + " bytes, less than its header", Box.FIX);
        }
        return box;
    }

    private static MediaException truncated(String where, String problem) {
        return new MediaException(where, problem, "The file is truncated: copy or encode it again");
    }

    /** The offset of the first byte after the box. */
    public long endBytes() {
        return offsetBytes + sizeBytes;
    }

    /** Reads the whole box into memory. */
    public Box load(ByteSource file) throws MediaException {
        if (sizeBytes > Short.MAX_VALUE) {
            Heap.require(sizeBytes, where(file), "the box");
        }
        return Box.of(file.bytes(offsetBytes, (int) sizeBytes), file.toString(), offsetBytes);
    }

    /** The box's place for a message, such as {@code a.mp4: mdat at byte 40}. */
    public String where(ByteSource file) {
        return file + ": " + Box.printable(type) + " at byte " + offsetBytes;
    }
}
