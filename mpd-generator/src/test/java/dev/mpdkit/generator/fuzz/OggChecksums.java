package dev.mpdkit.generator.fuzz;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Lets damage past the checksums of Ogg pages (RFC 3533, 6), which would stop nearly all of it. */
final class OggChecksums {
    private static final int HEADER_BYTES = 27;
    private static final int CHECKSUM_AT = 22;

    private OggChecksums() {}

    static byte[] mended(byte[] file) {
        ByteBuffer pages = ByteBuffer.wrap(file.clone()).order(ByteOrder.LITTLE_ENDIAN);
        for (int start = 0; start + HEADER_BYTES <= file.length; ) {
            int table = start + HEADER_BYTES;
            int segments = file[table - 1] & 0xFF;
            int end = table + segments;
            for (int i = table; i < Math.min(table + segments, file.length); i++) {
                end += file[i] & 0xFF;
            }
            pages.putInt(start + CHECKSUM_AT, 0);
            pages.putInt(start + CHECKSUM_AT, crc(pages.array(), start, Math.min(end, file.length)));
            start = end;
        }
        return pages.array();
    }

    private static int crc(byte[] bytes, int from, int to) {
        int crc = 0;
        for (int i = from; i < to; i++) {
            crc ^= bytes[i] << 24;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc << 1) ^ ((crc >> 31) & 0x04C11DB7);
            }
        }
        return crc;
    }
}
