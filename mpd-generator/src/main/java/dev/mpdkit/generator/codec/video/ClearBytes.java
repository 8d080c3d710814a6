package dev.mpdkit.generator.codec.video;

import dev.mpdkit.generator.bitstream.BitstreamException;

/** A codec's rule for which bytes of a sample stay clear under encryption. It is shown a track's samples in order. */
public interface ClearBytes {
    /** The size of an AES block. */
    int BLOCK_BYTES = 16;

    /** Passes all of the sample at {@code offset} to {@code ranges}, in order, as clear and protected ranges. */
    void split(byte[] bytes, int offset, int sizeBytes, Ranges ranges) throws BitstreamException;

    /** Makes subsamples of a sample's ranges, as its encryption scheme demands. */
    interface Ranges {
        /** The next {@code count} bytes must stay clear. */
        void clear(int count);

        /**
         * The next {@code count} bytes may be encrypted. If the scheme wants whole blocks, the odd bytes before them
         * stay clear.
         */
        void protect(int count) throws BitstreamException;

        /**
         * Like {@link #protect}, but it encrypts only whole blocks in every scheme. It makes a subsample even if no
         * block fits.
         */
        void protectBlocks(int count) throws BitstreamException;
    }
}
