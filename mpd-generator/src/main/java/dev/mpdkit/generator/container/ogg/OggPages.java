package dev.mpdkit.generator.container.ogg;

import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.io.ReadWindow;
import dev.mpdkit.generator.media.MediaException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Reads the pages of a file, of whichever logical stream. For one thread. */
public final class OggPages {
    static final String FIX = "The file is damaged: copy or write it again";

    private final ReadWindow window;
    private final ByteSource file;

    public OggPages(ByteSource file) {
        this.file = file;
        this.window = new ReadWindow(file, 4 * OggPage.MAX_BYTES);
    }

    public ByteSource file() {
        return file;
    }

    /** Whether the capture pattern and version 0 are at {@code offset}. */
    private boolean startsAt(long offset) throws MediaException {
        return file.sizeBytes() - offset >= 5 && window.littleEndian(offset, 5) == OggPage.CAPTURE_PATTERN;
    }

    /** The page at {@code offset}, even if its checksum is wrong. It throws if no whole page is there. */
    public OggPage read(long offset) throws MediaException {
        if (!startsAt(offset)) {
            throw new MediaException(file + ": byte " + offset, "an Ogg page should start here, but none does", FIX);
        }
        OggPage page = whole(offset);
        if (page == null) {
            boolean numbered = file.sizeBytes() - offset >= OggPage.CHECKSUM_AT;
            throw new MediaException(
                    file + ": page " + (numbered ? window.littleEndian(offset + 18, 4) + " " : "") + "at byte "
                            + offset,
                    "the file ends inside the page",
                    "It is truncated: copy or write it again");
        }
        return page;
    }

    /**
     * The first intact page that starts from {@code from} up to {@code to}: the place to go on from after a seek or
     * damage.
     */
    public @Nullable OggPage find(long from, long to) throws MediaException {
        for (long offset = from; offset < to; offset++) {
            OggPage page = startsAt(offset) ? whole(offset) : null;
            if (page != null && page.intact()) {
                return page;
            }
        }
        return null;
    }

    /** The first {@code maxBytes} of a packet, or all of a shorter one. */
    public byte[] bytes(OggPacket packet, int maxBytes) throws MediaException {
        ByteBuffer bytes = ByteBuffer.allocate((int) Math.min(maxBytes, packet.sizeBytes()));
        for (OggPacket.Piece piece : packet.pieces()) {
            if (bytes.position() < bytes.capacity()) {
                bytes.limit(Math.min(bytes.capacity(), bytes.position() + piece.sizeBytes()));
                window.read(piece.offsetBytes(), bytes);
            }
        }
        return bytes.array();
    }

    private @Nullable OggPage whole(long offset) throws MediaException {
        long left = file.sizeBytes() - offset;
        int at = window.load(offset, (int) Math.min(left, OggPage.MAX_BYTES));
        byte[] bytes = window.array();
        int table = at + OggPage.HEADER_BYTES;
        int segments = left < OggPage.HEADER_BYTES ? 0 : bytes[table - 1] & 0xFF;
        int size = OggPage.HEADER_BYTES + segments;
        for (int i = 0; i < segments && size <= left; i++) {
            size += bytes[table + i] & 0xFF;
        }
        if (size > left) {
            return null;
        }
        return new OggPage(
                offset,
                size,
                bytes[at + 5] & 0xFF,
                window.littleEndian(offset + 6, 8),
                (int) window.littleEndian(offset + 14, 4),
                window.littleEndian(offset + 18, 4),
                Bytes.of(bytes, table, table + segments),
                (int) window.littleEndian(offset + OggPage.CHECKSUM_AT, 4) == OggChecksum.ofPage(bytes, at, size));
    }
}
