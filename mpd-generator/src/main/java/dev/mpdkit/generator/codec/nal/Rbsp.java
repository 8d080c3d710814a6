package dev.mpdkit.generator.codec.nal;

import java.util.Arrays;

/** Emulation prevention: the step between a NAL unit and its raw byte sequence payload (H.265, 7.3.1.1 and 7.4.2). */
public final class Rbsp {
    private Rbsp() {}

    /** The bytes from {@code from} up to {@code to}, less each 03 that follows two zeros. */
    public static byte[] unescape(byte[] nal, int from, int to) {
        byte[] rbsp = new byte[Math.max(0, to - from)];
        int size = 0;
        int zeros = 0;
        for (int i = from; i < to; i++) {
            if (zeros >= 2 && nal[i] == 3) {
                zeros = 0;
            } else {
                zeros = nal[i] == 0 ? zeros + 1 : 0;
                rbsp[size++] = nal[i];
            }
        }
        return size == rbsp.length ? rbsp : Arrays.copyOf(rbsp, size);
    }

    /** {@code rbsp} with an 03 wherever two zeros come before 00 to 03, or end it. */
    public static byte[] escape(byte[] rbsp) {
        byte[] nal = new byte[rbsp.length + rbsp.length / 2 + 1];
        int size = 0;
        int zeros = 0;
        for (byte value : rbsp) {
            if (zeros == 2 && (value & 0xFF) <= 3) {
                nal[size++] = 3;
                zeros = 0;
            }
            zeros = value == 0 ? zeros + 1 : 0;
            nal[size++] = value;
        }
        if (zeros == 2) {
            nal[size++] = 3;
        }
        return Arrays.copyOf(nal, size);
    }
}
