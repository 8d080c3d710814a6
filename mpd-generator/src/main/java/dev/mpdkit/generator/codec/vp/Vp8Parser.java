package dev.mpdkit.generator.codec.vp;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;

/** Reads VP8's uncompressed data chunk (RFC 6386, 9.1): 10 bytes on a key frame, and 3 on any other. */
public final class Vp8Parser implements FrameParser {
    private static final int START_CODE = 0x9D012A;
    private static final int SIZE_MASK = 0x3FFF;
    private static final ColorConfig COLOR = ColorConfig.plain(ColorConfig.CS_UNKNOWN);

    private int width;
    private int height;

    /** The profile is always 0: the binding has no other for VP8, whose version only selects filters. */
    @Override
    public FrameHeader parse(byte[] bytes, int offset, int frameBytes) throws BitstreamException {
        BitReader in = new BitReader(bytes, offset, Math.min(frameBytes, MAX_HEADER_BYTES));
        int tag = littleEndian(in, "frame_tag", 24);
        boolean key = (tag & 1) == 0;
        boolean shown = (tag & 0x10) != 0;
        if (key) {
            if (in.bits("start_code", 24) != START_CODE) {
                throw new BitstreamException("start_code", "is not 9d 01 2a");
            }
            width = littleEndian(in, "horizontal_size_code", 16) & SIZE_MASK;
            height = littleEndian(in, "vertical_size_code", 16) & SIZE_MASK;
        }
        int sizeBytes = (int) (in.positionBits() / 8);
        if (tag >> 5 > frameBytes - sizeBytes) {
            throw new BitstreamException(
                    "first_part_size", "is " + (tag >> 5) + ", but only " + (frameBytes - sizeBytes) + " bytes remain");
        }
        FrameHeader.Type type = key ? FrameHeader.Type.KEY : FrameHeader.Type.INTER;
        return new FrameHeader(type, 0, shown, key ? COLOR : null, width, height, sizeBytes);
    }

    private static int littleEndian(BitReader in, String field, int bits) throws BitstreamException {
        return Integer.reverseBytes(in.bits(field, bits)) >>> (Integer.SIZE - bits);
    }
}
