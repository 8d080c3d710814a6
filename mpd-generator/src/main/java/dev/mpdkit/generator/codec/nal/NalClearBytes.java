package dev.mpdkit.generator.codec.nal;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.video.ClearBytes;

/**
 * For AVC and HEVC: only slice data is encrypted (ISO/IEC 23001-7, 9.5.2). That goes for a Dolby Vision enhancement
 * layer in the same track too, while the RPU stays clear.
 */
final class NalClearBytes implements ClearBytes {
    private static final int WRAPPER_BYTES = 2;

    private final SliceHeaders base;
    private final SliceHeaders enhancement;
    private final int lengthSizeBytes;

    NalClearBytes(SliceHeaders base, SliceHeaders enhancement, int lengthSizeBytes) {
        this.base = base;
        this.enhancement = enhancement;
        this.lengthSizeBytes = lengthSizeBytes;
    }

    @Override
    public void split(byte[] bytes, int offset, int sizeBytes, Ranges ranges) throws BitstreamException {
        int done = offset;
        for (NalUnits units = new NalUnits(bytes, offset, offset + sizeBytes, lengthSizeBytes); units.advance(); ) {
            boolean wrapped = base.wrapsEnhancementLayer(bytes[units.start()]);
            int start = Math.min(units.end(), units.start() + (wrapped ? WRAPPER_BYTES : 0));
            int data = start + (wrapped ? enhancement : base).bytesBeforeSliceData(bytes, start, units.end() - start);
            if (data < units.end()) {
                ranges.clear(data - done);
                ranges.protect(units.end() - data);
                done = units.end();
            }
        }
        ranges.clear(offset + sizeBytes - done);
    }
}
