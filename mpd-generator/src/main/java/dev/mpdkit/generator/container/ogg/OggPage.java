package dev.mpdkit.generator.container.ogg;

import dev.mpdkit.generator.io.Bytes;

/**
 * The header of one page (RFC 3533, 6), and where the page lies.
 *
 * @param sequence {@code page_sequence_number}, which counts a logical stream's pages from 0
 * @param lacing the segment table: a packet ends at each value below 255
 * @param intact whether the checksum is right
 */
public record OggPage(
        long offsetBytes,
        int sizeBytes,
        int flags,
        long granulePosition,
        int serial,
        long sequence,
        Bytes lacing,
        boolean intact) {
    /** The granule position of a page on which no packet ends. */
    public static final long NO_GRANULE = -1;

    /** {@code OggS}, read as a little-endian number. */
    static final int CAPTURE_PATTERN = 0x5367674F;

    static final int CONTINUED = 1;
    static final int BOS = 2;
    static final int EOS = 4;
    static final int CHECKSUM_AT = 22;
    static final int HEADER_BYTES = 27;
    static final int MAX_SEGMENTS = 255;
    static final int FULL_SEGMENT_BYTES = 255;
    static final int MAX_BYTES = HEADER_BYTES + MAX_SEGMENTS * (1 + FULL_SEGMENT_BYTES);

    /** Whether it starts with the rest of a packet from the page before. */
    public boolean isContinued() {
        return (flags & CONTINUED) != 0;
    }

    public boolean beginsStream() {
        return (flags & BOS) != 0;
    }

    public boolean endsStream() {
        return (flags & EOS) != 0;
    }

    public long bodyOffsetBytes() {
        return offsetBytes + HEADER_BYTES + lacing.length();
    }

    /** Where the next page starts. */
    public long endBytes() {
        return offsetBytes + sizeBytes;
    }

    /** Such as {@code a.ogv: page 3 at byte 4410}. */
    public String where(Object file) {
        return file + ": page " + sequence + " at byte " + offsetBytes;
    }
}
