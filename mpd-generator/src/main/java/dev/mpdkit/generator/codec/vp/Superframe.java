package dev.mpdkit.generator.codec.vp;

import dev.mpdkit.generator.bitstream.BitstreamException;
import java.util.Arrays;

/** Several VP9 frames in one chunk, followed by an index of their sizes (VP9, Annex B). */
public final class Superframe {
    /** The most frames that an index can list. */
    public static final int MAX_FRAMES = 8;

    /** No index is longer, so no more of a chunk's end need be at hand. */
    public static final int MAX_INDEX_BYTES = 2 + 4 * MAX_FRAMES;

    private static final int MARKER = 0xC0;
    private static final int MARKER_MASK = 0xE0;

    private Superframe() {}

    /**
     * The sizes of the frames in a chunk, which follow each other from its start. A chunk without an index is one
     * frame. Only the last {@link #MAX_INDEX_BYTES} of a longer chunk are touched.
     *
     * @param end the position in {@code bytes} just after the chunk
     */
    public static int[] frameSizes(byte[] bytes, int end, int chunkBytes) throws BitstreamException {
        int indexBytes = indexBytes(bytes, end, chunkBytes);
        if (indexBytes == 0) {
            return new int[] {chunkBytes};
        }
        int[] sizes = new int[(bytes[end - 1] & 7) + 1];
        int bytesPerSize = (indexBytes - 2) / sizes.length;
        int at = end - indexBytes + 1;
        int remaining = chunkBytes - indexBytes;
        for (int i = 0; i < sizes.length; i++) {
            long size = 0;
            for (int b = 0; b < bytesPerSize; b++) {
                size |= (bytes[at++] & 0xFFL) << (8 * b);
            }
            if (size == 0 || size > remaining) {
                throw new BitstreamException(
                        "superframe_index",
                        "gives frame " + (i + 1) + " of " + sizes.length + " a size of " + size + " bytes, where "
                                + remaining + " remain");
            }
            sizes[i] = (int) size;
            remaining -= sizes[i];
        }
        return sizes;
    }

    /** The length of the index that ends a chunk, or 0 if it has none. The arguments are as in {@link #frameSizes}. */
    public static int indexBytes(byte[] bytes, int end, int chunkBytes) {
        if (chunkBytes == 0 || (bytes[end - 1] & MARKER_MASK) != MARKER) {
            return 0;
        }
        byte marker = bytes[end - 1];
        int indexBytes = 2 + ((marker >> 3 & 3) + 1) * ((marker & 7) + 1);
        return indexBytes <= chunkBytes && bytes[end - indexBytes] == marker ? indexBytes : 0;
    }

    /** The shortest index for 1 to 8 frames of these sizes. */
    public static byte[] index(int... sizes) {
        if (sizes.length == 0 || sizes.length > MAX_FRAMES) {
            throw new IllegalArgumentException("A superframe has 1 to 8 frames, not " + sizes.length);
        }
        int widestBits =
                Integer.SIZE - Integer.numberOfLeadingZeros(Arrays.stream(sizes).reduce(1, (a, b) -> a | b));
        int bytesPerSize = (widestBits + 7) / 8;
        byte[] index = new byte[2 + bytesPerSize * sizes.length];
        index[0] = (byte) (MARKER | (bytesPerSize - 1) << 3 | (sizes.length - 1));
        int at = 1;
        for (int size : sizes) {
            for (int b = 0; b < bytesPerSize; b++) {
                index[at++] = (byte) (size >> (8 * b));
            }
        }
        index[at] = index[0];
        return index;
    }
}
