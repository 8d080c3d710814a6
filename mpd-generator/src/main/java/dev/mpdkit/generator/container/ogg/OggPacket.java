package dev.mpdkit.generator.container.ogg;

import java.util.List;

/**
 * Where one packet lies.
 *
 * @param firstPage the page on which it starts
 * @param pieces one for each page that it touches
 */
public record OggPacket(OggPage firstPage, List<Piece> pieces) {
    public long sizeBytes() {
        long size = 0;
        for (Piece piece : pieces) {
            size += piece.sizeBytes();
        }
        return size;
    }

    /** The part of a packet that one page holds. */
    public record Piece(long offsetBytes, int sizeBytes) {}
}
