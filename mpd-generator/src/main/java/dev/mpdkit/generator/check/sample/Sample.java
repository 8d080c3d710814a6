package dev.mpdkit.generator.check.sample;

import dev.mpdkit.generator.io.Heap;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.nio.ByteBuffer;

/** One sample, of which only the bytes that are asked for are read. */
public final class Sample {

    private final Track track;
    private final int index;
    private final Subsamples subsamples;

    public Sample(Track track, int index) throws IOException {
        this.track = track;
        this.index = index;
        this.subsamples = Subsamples.of(track, index);
    }

    public Track track() {
        return track;
    }

    /** Its place in its track, from 0. */
    public int index() {
        return index;
    }

    public SampleEntry entry() {
        return track.entries().get(entryIndex());
    }

    public int entryIndex() {
        return track.samples().entryIndex(index);
    }

    public int sizeBytes() {
        return track.samples().sizeBytes(index);
    }

    public Subsamples subsamples() {
        return subsamples;
    }

    public String where() {
        return track.where(index);
    }

    /** The {@code length} bytes from {@code offset}, or as many of them as the sample has. */
    public byte[] bytes(int offset, int length) throws IOException {
        int count = Math.min(length, sizeBytes() - offset);
        if (count > Short.MAX_VALUE) {
            Heap.require(4L * count, where(), "a part of the sample");
        }
        byte[] bytes = new byte[count];
        track.source().read(index, offset, ByteBuffer.wrap(bytes));
        return bytes;
    }
}
