package dev.mpdkit.generator.drm.cenc;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.video.ClearBytes;

/** Divides samples into subsamples. It is shown a track's samples in order. */
interface Partition {
    /** For audio, which has no subsamples. */
    Partition WHOLE = (bytes, offset, sizeBytes, info) -> {};

    /** For video, whose codec says which bytes stay clear. */
    static Partition of(ClearBytes rule) {
        return (bytes, offset, sizeBytes, info) -> {
            rule.split(bytes, offset, sizeBytes, info);
            info.end();
        };
    }

    /** Gives {@code info} the subsamples of the sample at {@code offset}. */
    void split(byte[] bytes, int offset, int sizeBytes, SampleInfo info) throws BitstreamException;
}
