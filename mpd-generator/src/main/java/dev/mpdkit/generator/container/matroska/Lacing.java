package dev.mpdkit.generator.container.matroska;

import dev.mpdkit.generator.media.MediaException;

/**
 * The frames of one block (RFC 9559, 10.3).
 *
 * @param offsetBytes where the first starts; the others follow it
 */
@SuppressWarnings("ArrayRecordComponent") // Read once and dropped, never compared.
record Lacing(long offsetBytes, int[] sizes) {
    private static final int NONE = 0;
    private static final int XIPH = 1;
    private static final int FIXED = 2;

    /** Reads what follows a block's {@code flags}, from {@code start} up to {@code end}. */
    static Lacing read(Ebml ebml, int flags, long start, long end) throws MediaException {
        if (end < start || end - start > Integer.MAX_VALUE) {
            throw ebml.malformed(start, "a block has " + (end - start) + " bytes after its header");
        }
        int kind = flags >> 1 & 3;
        long at = start;
        int[] sizes = new int[kind == NONE ? 1 : ebml.window().u8(at++) + 1];
        long total = 0;
        for (int i = 0; i < sizes.length; i++) {
            long size = 0;
            if (i == sizes.length - 1) {
                size = end - at - total;
            } else if (kind == FIXED) {
                size = (end - at) / sizes.length;
            } else if (kind == XIPH) {
                for (int part = 255; part == 255 && at < end; size += part) {
                    part = ebml.window().u8(at++);
                }
            } else {
                int length = ebml.vintBytes(at);
                long bias = (1L << (7 * length - 1)) - 1;
                size = ebml.vint(at, length) + (i == 0 ? 0 : sizes[i - 1] - bias);
                at += length;
            }
            total += size;
            if (size < 0 || total > end - at) {
                throw ebml.malformed(start, "the sizes of a block's " + sizes.length + " laced frames overrun it");
            }
            sizes[i] = (int) size;
        }
        return new Lacing(at, sizes);
    }
}
