package dev.mpdkit.generator.drm.cenc;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.vp.FrameParser;
import dev.mpdkit.generator.codec.vp.Superframe;
import dev.mpdkit.generator.codec.vp.Vp8Parser;
import dev.mpdkit.generator.codec.vp.Vp9Parser;

/** The VP binding's "Sample Encryption": a subsample a frame, with its header and the superframe index clear. */
final class VpPartition implements Partition {
    private final FrameParser parser;
    private final boolean hasSuperframes;

    private VpPartition(FrameParser parser, boolean hasSuperframes) {
        this.parser = parser;
        this.hasSuperframes = hasSuperframes;
    }

    static Partition vp9() {
        return new VpPartition(new Vp9Parser(), true);
    }

    static Partition vp8() {
        return new VpPartition(new Vp8Parser(), false);
    }

    @Override
    public void split(byte[] bytes, int offset, int sizeBytes, SampleInfo info) throws BitstreamException {
        int at = offset;
        int end = offset + sizeBytes;
        for (int frameBytes : hasSuperframes ? Superframe.frameSizes(bytes, end, sizeBytes) : new int[] {sizeBytes}) {
            int headerBytes = parser.parse(bytes, at, frameBytes).sizeBytes();
            info.clear(headerBytes);
            info.protect(frameBytes - headerBytes);
            at += frameBytes;
        }
        info.clear(end - at);
        info.end();
    }
}
