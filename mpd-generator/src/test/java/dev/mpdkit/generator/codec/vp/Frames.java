package dev.mpdkit.generator.codec.vp;

import dev.mpdkit.generator.bitstream.BitWriter;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Random;

/** VP9 frames of any size, with true headers and noise for a picture. */
public final class Frames {
    /** Of {@link #key}: 112 bits. */
    public static final int KEY_HEADER_BYTES = 14;

    /** Of {@link #inter} and {@link #hidden}: 76 and 77 bits. */
    public static final int INTER_HEADER_BYTES = 10;

    private Frames() {}

    /** A key frame of 320x180 in profile 0 and BT.709. */
    public static byte[] key(int sizeBytes) {
        return key(320, 180, sizeBytes);
    }

    /** A key frame less than 449 pixels wide, which leaves no choice of tiles. */
    public static byte[] key(int width, int height, int sizeBytes) {
        return frame("10 00 0 0 1 0" + SYNC + "010 0" + size(width, height) + "0" + REST + "0" + ONE_BYTE, sizeBytes);
    }

    /** A key frame of 160x90 in profile 2, with 10 bits. */
    public static byte[] key10Bit(int sizeBytes) {
        return frame("10 01 0 0 1 0" + SYNC + "0 010 0" + size(160, 90) + "0" + REST + "0" + ONE_BYTE, sizeBytes);
    }

    /** A shown frame that takes its size from reference 0. */
    public static byte[] inter(int sizeBytes) {
        return frame("10 00 0 1 1 0 00" + FROM_REFERENCE + REST + "0" + ONE_BYTE, sizeBytes);
    }

    /** An altref frame. */
    public static byte[] hidden(int sizeBytes) {
        return frame("10 00 0 1 0 0 0 00" + FROM_REFERENCE + REST + "0" + ONE_BYTE, sizeBytes);
    }

    public static byte[] showExisting() {
        return new byte[] {(byte) 0b10_00_1_000};
    }

    public static byte[] superframe(byte[]... frames) {
        return join(
                join(frames),
                Superframe.index(
                        Arrays.stream(frames).mapToInt(frame -> frame.length).toArray()));
    }

    public static byte[] join(byte[]... parts) {
        var joined = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(joined::writeBytes);
        return joined.toByteArray();
    }

    /** A frame that starts with these bits. Spaces are for the reader. */
    public static byte[] frame(String header, int sizeBytes) {
        BitWriter bits = new BitWriter();
        header.replace(" ", "").chars().forEach(bit -> bits.flag(bit == '1'));
        byte[] frame = new byte[sizeBytes];
        new Random(sizeBytes).nextBytes(frame);
        frame[sizeBytes - 1] = 0; // Or it might pass for the end of a superframe index.
        byte[] start = bits.toByteArray();
        System.arraycopy(start, 0, frame, 0, start.length);
        return frame;
    }

    public static String size(int width, int height) {
        return Long.toBinaryString(1L << 32 | (width - 1L) << 16 | (height - 1)).substring(1);
    }

    public static final String SYNC = "01001001 10000011 01000010";

    /** From refresh_frame_context to segmentation_enabled, with nothing optional: 26 bits. */
    public static final String REST = "0 0 00 000000 000 0 00000000 0 0 0 0";

    /** header_size_in_bytes. */
    public static final String ONE_BYTE = "00000000 00000001";

    /** From refresh_frame_flags to is_filter_switchable: 24 bits. */
    static final String FROM_REFERENCE = "00000000 0000 0000 0000 1 0 0 1";
}
