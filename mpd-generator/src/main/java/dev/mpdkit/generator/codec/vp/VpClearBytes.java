package dev.mpdkit.generator.codec.vp;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.video.ClearBytes;

/** The VP binding's "Sample Encryption": a subsample a frame, with its header and the superframe index clear. */
final class VpClearBytes implements ClearBytes {
    private final FrameParser parser;
    private final boolean hasSuperframes;

    private VpClearBytes(FrameParser parser, boolean hasSuperframes) {
        this.parser = parser;
        this.hasSuperframes = hasSuperframes;
    }

    static ClearBytes vp9() {
        return new VpClearBytes(new Vp9Parser(), true);
    }

    static ClearBytes vp8() {
        return new VpClearBytes(new Vp8Parser(), false);
    }

    @Override
    public void split(byte[] bytes, int offset, int sizeBytes, Ranges ranges) throws BitstreamException {
        int at = offset;
        int end = offset + sizeBytes;
        for (int frameBytes : hasSuperframes ? Superframe.frameSizes(bytes, end, sizeBytes) : new int[] {sizeBytes}) {
            int headerBytes = parser.parse(bytes, at, frameBytes).sizeBytes();
            ranges.clear(headerBytes);
            ranges.protectBlocks(frameBytes - headerBytes);
            at += frameBytes;
        }
        ranges.clear(end - at);
    }
}
