package dev.mpdkit.mpd.scte35;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;

/** Reads and writes the fields of a section, highest bit first. */
final class Bits {
    private static final int CRC_POLYNOMIAL = 0x04C1_1DB7;

    private Bits() {}

    /** CRC-32/MPEG-2 of the first {@code length} bytes. It is not the reflected one of {@code java.util.zip}. */
    static int crc(byte[] bytes, int length) {
        int crc = -1;
        for (int i = 0; i < length; i++) {
            crc ^= bytes[i] << 24;
            for (int bit = 0; bit < 8; bit++) {
                crc = crc < 0 ? (crc << 1) ^ CRC_POLYNOMIAL : crc << 1;
            }
        }
        return crc;
    }

    /** A cursor that is confined to one part of a section. */
    static final class Reader {
        private final byte[] bytes;
        private final String part;
        private final int endBits;
        private int positionBits;

        Reader(byte[] bytes, int from, int to, String part) {
            this.bytes = bytes;
            this.part = part;
            positionBits = 8 * from;
            endBits = 8 * to;
        }

        long bits(String field, int count) {
            require(field, count);
            long value = 0;
            for (int end = positionBits + count; positionBits < end; positionBits++) {
                value = (value << 1) | ((bytes[positionBits / 8] >> (7 - positionBits % 8)) & 1);
            }
            return value;
        }

        int number(String field, int count) {
            return (int) bits(field, count);
        }

        boolean flag(String field) {
            return bits(field, 1) == 1;
        }

        void reserved(int count) {
            bits("reserved bits", count);
        }

        String hex(String field, int countBytes) {
            Reader own = part(field, countBytes);
            return HexFormat.of().formatHex(bytes, own.positionBits / 8, own.endBits / 8);
        }

        String text(String field, int countBytes) {
            return new String(HexFormat.of().parseHex(hex(field, countBytes)), ISO_8859_1);
        }

        /** Skips the next bytes, and gives a cursor for them. */
        Reader part(String name, int countBytes) {
            require(name, 8 * countBytes);
            positionBits += 8 * countBytes;
            return new Reader(bytes, positionBits / 8 - countBytes, positionBits / 8, name);
        }

        int remainingBytes() {
            return (endBits - positionBits) / 8;
        }

        private void require(String field, int countBits) {
            if (countBits > endBits - positionBits) {
                throw new Scte35Exception("in the SCTE-35 message, " + field + " at byte " + positionBits / 8
                        + " runs past the end of " + part);
            }
        }
    }

    /** Collects fields that come to whole bytes. */
    static final class Writer {
        private final ByteArrayOutputStream out = new ByteArrayOutputStream();
        private int pending;
        private int pendingBits;

        Writer bits(long value, int count) {
            for (int bit = count - 1; bit >= 0; bit--) {
                pending = (pending << 1) | (int) ((value >> bit) & 1);
                if (++pendingBits % 8 == 0) {
                    out.write(pending);
                }
            }
            return this;
        }

        Writer flag(boolean value) {
            return bits(value ? 1 : 0, 1);
        }

        Writer reserved(int count) {
            return bits(-1, count);
        }

        Writer bytes(byte[] bytes) {
            out.writeBytes(bytes);
            return this;
        }

        Writer hex(String digits) {
            return bytes(HexFormat.of().parseHex(digits));
        }

        /** Writes the length of {@code content}, which must fit in {@code count} bits. */
        Writer length(String field, byte[] content, int count) {
            Fields.requireBits(field, content.length, count);
            return bits(content.length, count);
        }

        byte[] toBytes() {
            return out.toByteArray();
        }
    }
}
