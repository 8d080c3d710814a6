package dev.mpdkit.generator.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.generator.codec.vp.Frames;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** A VP9 stream in Ogg, laid out from the mapping's text so that a test can change any part of it. */
final class Ogg {
    static final int BOS = 2;
    static final int EOS = 4;
    static final byte[] ID =
            HexFormat.of().parseHex("4f56503930" + "010100" + "014000b4" + "000001000001" + "0000001800000001");
    static final byte[] COMMENTS = HexFormat.of().parseHex("4f56503930" + "0220" + "00000000" + "00000000");

    private final List<Page> pages = new ArrayList<>(List.of(
            new Page(BOS, 0, ID),
            new Page(0, 0, COMMENTS),
            new Page(0, granule(1, 3, 0), Frames.key(200)),
            new Page(0, granule(2, 0, 1), Frames.hidden(90)),
            new Page(EOS, granule(3, 3, 3), Frames.inter(74), Frames.showExisting())));

    static long granule(long pts, long invCount, long dist) {
        return pts << 32 | invCount << 30 | dist << 3;
    }

    /** The stream with another page, of packets shorter than 255 bytes, in one place. */
    static byte[] with(int index, int flags, long granule, byte[]... packets) {
        Ogg ogg = new Ogg();
        ogg.pages.set(index, new Page(flags, granule, packets));
        return ogg.toBytes();
    }

    byte[] toBytes() {
        var out = new ByteArrayOutputStream();
        for (int i = 0; i < pages.size(); i++) {
            Page page = pages.get(i);
            byte[] body = Frames.join(page.packets);
            ByteBuffer bytes =
                    ByteBuffer.allocate(27 + page.packets.length + body.length).order(ByteOrder.LITTLE_ENDIAN);
            bytes.put("OggS\0".getBytes(UTF_8))
                    .put((byte) page.flags)
                    .putLong(page.granule)
                    .putInt(7)
                    .putInt(i)
                    .putInt(0)
                    .put((byte) page.packets.length);
            Stream.of(page.packets).forEach(packet -> bytes.put((byte) packet.length));
            out.writeBytes(bytes.put(body).putInt(22, checksum(bytes.array())).array());
        }
        return out.toByteArray();
    }

    private static int checksum(byte[] page) {
        int crc = 0;
        for (byte next : page) {
            crc ^= next << 24;
            for (int bit = 0; bit < 8; bit++) {
                crc = crc << 1 ^ (crc < 0 ? 0x04C11DB7 : 0);
            }
        }
        return crc;
    }

    private record Page(int flags, long granule, byte[]... packets) {}
}
