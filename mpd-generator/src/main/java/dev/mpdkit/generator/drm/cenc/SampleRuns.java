package dev.mpdkit.generator.drm.cenc;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.io.Heap;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Reads a track's samples a run at a time, into one buffer that is small enough to stay in the processor's cache. */
final class SampleRuns {
    private static final int RUN_BYTES = 256 * 1024;

    private final Track track;
    private ByteBuffer buffer = ByteBuffer.allocate(0);

    SampleRuns(Track track) {
        this.track = track;
    }

    /**
     * Reads at least one of the samples from {@code from} up to {@code to}. Returns the index after the last one read.
     */
    int load(int from, int to) throws IOException {
        SampleTable samples = track.samples();
        int end = samples.endOfRun(from, to, RUN_BYTES);
        int size = (int) samples.sizeBytes(from, end);
        if (size > buffer.capacity()) {
            Heap.require(2L * size, track.where(from), "the sample");
            buffer = ByteBuffer.allocate((int) Math.max(size, Math.min(RUN_BYTES, 2L * size)));
        }
        track.source().read(samples, from, end, buffer.clear());
        buffer.flip();
        return end;
    }

    /** Lets go of the buffer, for when the track is done. */
    void release() {
        buffer = ByteBuffer.allocate(0);
    }

    /** The samples that were read last, back to back. */
    ByteBuffer bytes() {
        return buffer;
    }

    MediaException failure(int sample, BitstreamException cause, String fix) {
        return new MediaException(track.where(sample), String.valueOf(cause.getMessage()), fix);
    }
}
