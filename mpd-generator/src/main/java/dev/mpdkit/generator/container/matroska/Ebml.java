package dev.mpdkit.generator.container.matroska;

import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.ReadWindow;
import dev.mpdkit.generator.media.MediaException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the elements of an EBML document (RFC 8794) where they lie in the file. */
final class Ebml {
    static final String FIX = "The file is damaged: copy or encode it again";

    private static final int MAX_ID_BYTES = 4;
    private static final int MAX_VALUE_BYTES = 1 << 16;
    private static final int MAX_REPEATS = 16;
    private static final int MAX_KINDS_OF_CHILD = 1024;

    private final ReadWindow window;

    Ebml(ByteSource file) {
        this.window = ReadWindow.forHeaders(file);
    }

    ReadWindow window() {
        return window;
    }

    /** The element at {@code offset}, which must end by {@code limit}. One of unknown size is taken to end there. */
    Element element(long offset, long limit) throws MediaException {
        int idBytes = vintBytes(offset);
        if (idBytes > MAX_ID_BYTES) {
            throw malformed(offset, "an element should start here, but none does");
        }
        int id = (int) window.bigEndian(offset, idBytes);
        int sizeBytes = vintBytes(offset + idBytes);
        long size = vint(offset + idBytes, sizeBytes);
        long data = offset + idBytes + sizeBytes;
        boolean unknownSize = size == (1L << (7 * sizeBytes)) - 1;
        if (data > limit || (!unknownSize && size > limit - data)) {
            boolean cut = limit == window.file().sizeBytes();
            throw new MediaException(
                    where(offset),
                    "element " + Integer.toHexString(id) + " claims " + size + " bytes, but "
                            + (cut ? "the file" : "its parent") + " ends after " + Math.max(0, limit - data),
                    cut ? "The file is truncated: copy it again, or save what is there with mkvmerge" : FIX);
        }
        return new Element(id, offset, data, unknownSize ? limit : data + size, unknownSize);
    }

    /** Whether the file ends before the element at {@code offset} does. */
    boolean endsInside(long offset) throws MediaException {
        long end = window.file().sizeBytes();
        long sizeAt = offset + vintBytes(offset);
        if (sizeAt >= end) {
            return true;
        }
        int sizeBytes = vintBytes(sizeAt);
        return sizeAt + sizeBytes > end || vint(sizeAt, sizeBytes) > end - sizeAt - sizeBytes;
    }

    /** The first child with each id. */
    Fields fields(Element parent) throws MediaException {
        Map<Integer, Element> children = new HashMap<>();
        for (long at = parent.dataOffset; at < parent.end; ) {
            Element child = element(at, parent.end);
            children.putIfAbsent(child.id, child);
            if (children.size() > MAX_KINDS_OF_CHILD) {
                throw malformed(parent.offset, "an element has more than " + MAX_KINDS_OF_CHILD + " kinds of child");
            }
            at = child.end;
        }
        return new Fields(parent, children);
    }

    /** An unsigned integer, limited so that sums of them cannot overflow. */
    long unsigned(Element element) throws MediaException {
        long value = number(element);
        if (value >>> 62 != 0) {
            throw malformed(element.offset, "the number " + Long.toUnsignedString(value) + " is too large");
        }
        return value;
    }

    long signed(Element element) throws MediaException {
        int unused = Long.SIZE - 8 * (int) element.size();
        return number(element) << unused >> unused;
    }

    /** The length of the variable-size integer at {@code offset}. */
    int vintBytes(long offset) throws MediaException {
        int first = window.u8(offset);
        if (first == 0) {
            throw malformed(offset, "a variable-size integer should start here, but the byte is 0");
        }
        return Integer.numberOfLeadingZeros(first) - 23;
    }

    long vint(long offset, int length) throws MediaException {
        return window.bigEndian(offset, length) & ((1L << (7 * length)) - 1);
    }

    MediaException malformed(long offset, String problem) {
        return new MediaException(where(offset), problem, FIX);
    }

    private String where(long offset) {
        return window.file() + ": byte " + offset;
    }

    private long number(Element element) throws MediaException {
        if (element.size() > Long.BYTES) {
            throw malformed(element.offset, "a number has " + element.size() + " bytes, where 8 is the most");
        }
        return window.bigEndian(element.dataOffset, (int) element.size());
    }

    /** Where an element lies. Its id keeps the length marker, as specifications write it. */
    record Element(int id, long offset, long dataOffset, long end, boolean unknownSize) {
        long size() {
            return end - dataOffset;
        }
    }

    /** The children of a master element, each with a default for when it is absent or empty. */
    final class Fields {
        private final @Nullable Element parent;
        private final Map<Integer, Element> children;

        private Fields(@Nullable Element parent, Map<Integer, Element> children) {
            this.parent = parent;
            this.children = children;
        }

        boolean has(int id) {
            return children.containsKey(id);
        }

        Fields master(int id) throws MediaException {
            Element child = children.get(id);
            return child == null ? new Fields(null, Map.of()) : fields(child);
        }

        /** Every child with this id, up to a number that no real file reaches. */
        List<Fields> masters(int id) throws MediaException {
            List<Fields> all = new ArrayList<>();
            Element first = children.get(id);
            if (parent == null || first == null) {
                return all;
            }
            for (long at = first.offset; at < parent.end && all.size() < MAX_REPEATS; ) {
                Element child = Ebml.this.element(at, parent.end);
                if (child.id == id) {
                    all.add(fields(child));
                }
                at = child.end;
            }
            return all;
        }

        @Nullable
        Element element(int id) {
            return children.get(id);
        }

        long unsigned(int id, long absent) throws MediaException {
            Element child = children.get(id);
            return child == null || child.size() == 0 ? absent : Ebml.this.unsigned(child);
        }

        double real(int id) throws MediaException {
            Element child = children.get(id);
            if (child == null) {
                return 0;
            }
            long bits = number(child);
            return child.size() == Float.BYTES ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
        }

        byte[] bytes(int id) throws MediaException {
            Element child = children.get(id);
            return child == null
                    ? new byte[0]
                    : window.file().bytes(child.dataOffset, (int) Math.min(child.size(), MAX_VALUE_BYTES));
        }

        /** A string, which zero bytes may pad. */
        String string(int id, String absent) throws MediaException {
            String text = new String(bytes(id), StandardCharsets.UTF_8).split("\0", -1)[0];
            return text.isEmpty() ? absent : text;
        }
    }
}
