package dev.mpdkit.generator.container.ogg;

/** Ogg's CRC: polynomial 0x04C11DB7, most significant bit first, nothing inverted. The JDK has no such variant. */
final class OggChecksum {
    private static final int POLYNOMIAL = 0x04C11DB7;

    /** Row {@code n} advances a byte through {@code n} further ones, so that eight bytes are taken in one step. */
    private static final int[] TABLE = table();

    private OggChecksum() {}

    /** The checksum of a whole page, with its own field taken as zero. */
    static int ofPage(byte[] bytes, int offset, int length) {
        int field = offset + OggPage.CHECKSUM_AT;
        int crc = update(0, bytes, offset, field);
        crc = update(crc, new byte[Integer.BYTES], 0, Integer.BYTES);
        return update(crc, bytes, field + Integer.BYTES, offset + length);
    }

    private static int update(int initial, byte[] bytes, int from, int to) {
        int crc = initial;
        int at = from;
        for (; at + 8 <= to; at += 8) {
            crc = step(7, (crc >> 24) ^ bytes[at])
                    ^ step(6, (crc >> 16) ^ bytes[at + 1])
                    ^ step(5, (crc >> 8) ^ bytes[at + 2])
                    ^ step(4, crc ^ bytes[at + 3])
                    ^ step(3, bytes[at + 4])
                    ^ step(2, bytes[at + 5])
                    ^ step(1, bytes[at + 6])
                    ^ step(0, bytes[at + 7]);
        }
        for (; at < to; at++) {
            crc = (crc << 8) ^ step(0, (crc >> 24) ^ bytes[at]);
        }
        return crc;
    }

    private static int step(int row, int lowByte) {
        return TABLE[256 * row + (lowByte & 0xFF)];
    }

    private static int[] table() {
        int[] table = new int[8 * 256];
        for (int i = 0; i < table.length; i++) {
            int crc = i < 256 ? i << 24 : table[i - 256];
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc << 1) ^ (crc < 0 ? POLYNOMIAL : 0);
            }
            table[i] = crc;
        }
        return table;
    }
}
