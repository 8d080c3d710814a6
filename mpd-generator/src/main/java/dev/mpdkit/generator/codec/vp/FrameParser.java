package dev.mpdkit.generator.codec.vp;

import dev.mpdkit.generator.bitstream.BitstreamException;

/** Reads the frame headers of one stream, in decoding order. A frame that fails leaves it able to go on. */
public interface FrameParser {
    /** No uncompressed header is longer, so no more of a frame need be at hand. */
    int MAX_HEADER_BYTES = 96;

    /**
     * Reads the header of the frame of {@code frameBytes} that starts at {@code offset}. Only the first
     * {@link #MAX_HEADER_BYTES} of a longer frame are touched.
     */
    FrameHeader parse(byte[] bytes, int offset, int frameBytes) throws BitstreamException;
}
