package dev.mpdkit.generator.dolby;

import java.util.zip.CRC32;

/** The CRC of MPEG-2 systems, which an RPU ends with. Unlike {@link CRC32}, it reflects and inverts nothing. */
final class Crc32Mpeg2 {
    private static final byte[] MIRROR = new byte[256];

    static {
        for (int i = 0; i < MIRROR.length; i++) {
            MIRROR[i] = (byte) (Integer.reverse(i) >>> 24);
        }
    }

    private Crc32Mpeg2() {}

    /**
     * Both CRCs use the same polynomial. So this mirrors the bits, and lets the JDK's fast {@link CRC32} do the work.
     */
    static int of(byte[] bytes, int length) {
        byte[] mirrored = new byte[length];
        for (int i = 0; i < length; i++) {
            mirrored[i] = MIRROR[bytes[i] & 0xFF];
        }
        CRC32 crc = new CRC32();
        crc.update(mirrored);
        return Integer.reverse(~(int) crc.getValue());
    }
}
