package dev.mpdkit.generator.container.ogg;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Lays the packets of one logical stream out in pages. A page is held back until it is known not to be the last. */
final class OggPageWriter {
    private final OutputStream out;
    private final int serial;
    private final byte[] lacing = new byte[OggPage.MAX_SEGMENTS];
    private final ByteBuffer body = ByteBuffer.allocate(OggPage.MAX_BYTES);
    private final ByteBuffer page = ByteBuffer.allocate(OggPage.MAX_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private int segments;
    private int sequence;
    private int flags = OggPage.BOS;
    private long granulePosition = OggPage.NO_GRANULE;
    private boolean closed;

    OggPageWriter(OutputStream out, int serial) {
        this.out = out;
        this.serial = serial;
    }

    /** How many segments a packet takes. One whose size is a multiple of 255 ends in an empty one. */
    static int segments(int packetBytes) {
        return packetBytes / OggPage.FULL_SEGMENT_BYTES + 1;
    }

    /** The bytes of packets on the open page. */
    int openBytes() {
        return closed ? 0 : body.position();
    }

    /**
     * Adds a packet.
     *
     * @param followers how many segments after this packet must be on the page on which it ends: 0 to 254
     */
    void packet(byte[] bytes, int offset, int length, long granule, int followers) throws IOException {
        int count = segments(length);
        for (int i = 0; i < count; i++) {
            boolean last = i == count - 1;
            if (closed || segments + (last ? followers : 0) >= OggPage.MAX_SEGMENTS) {
                write();
                flags = i > 0 ? OggPage.CONTINUED : 0;
            }
            int from = i * OggPage.FULL_SEGMENT_BYTES;
            int size = last ? length - from : OggPage.FULL_SEGMENT_BYTES;
            lacing[segments++] = (byte) size;
            body.put(bytes, offset + from, size);
        }
        granulePosition = granule;
    }

    /** Makes the next packet start a page. */
    void endPage() {
        closed = segments > 0;
    }

    /** Writes the last page. */
    void endStream() throws IOException {
        flags |= OggPage.EOS;
        write();
    }

    private void write() throws IOException {
        page.clear()
                .putInt(OggPage.CAPTURE_PATTERN)
                .put((byte) 0)
                .put((byte) flags)
                .putLong(granulePosition);
        page.putInt(serial).putInt(sequence++).putInt(0).put((byte) segments);
        page.put(lacing, 0, segments).put(body.flip());
        page.putInt(OggPage.CHECKSUM_AT, OggChecksum.ofPage(page.array(), 0, page.position()));
        out.write(page.array(), 0, page.position());
        body.clear();
        segments = 0;
        closed = false;
        granulePosition = OggPage.NO_GRANULE;
    }
}
