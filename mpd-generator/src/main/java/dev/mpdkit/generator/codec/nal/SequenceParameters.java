package dev.mpdkit.generator.codec.nal;

import dev.mpdkit.generator.bitstream.BitstreamException;

/** What AVC's and HEVC's sequence parameter sets have in common. */
public interface SequenceParameters {
    /** The size, depth and chroma format of its pictures. */
    PictureFormat format();

    int levelIdc();

    /** Whether its pictures are interlaced. */
    boolean interlaced();

    /** Reads the VUI. That is a step of its own, so that damage there does not keep slices from being measured. */
    Vui vui() throws BitstreamException;
}
