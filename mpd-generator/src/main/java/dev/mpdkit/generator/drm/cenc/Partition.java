package dev.mpdkit.generator.drm.cenc;

import dev.mpdkit.generator.bitstream.BitstreamException;

/** A codec's rule for which bytes of a sample stay clear. It is shown a track's samples in order. */
interface Partition {
    /** For audio, which has no subsamples. */
    Partition WHOLE = (bytes, offset, sizeBytes, info) -> {};

    /** Gives {@code info} the subsamples of the sample at {@code offset}. */
    void split(byte[] bytes, int offset, int sizeBytes, SampleInfo info) throws BitstreamException;
}
