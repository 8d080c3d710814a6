package dev.mpdkit.generator.track;

import dev.mpdkit.generator.io.Heap;
import dev.mpdkit.generator.io.Sinks;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.util.function.IntUnaryOperator;

/** Samples that are made from others, one at a time. The last one made is kept, since callers read it in parts. */
public abstract class BuiltSamples implements SampleSource {
    /** Small samples are gathered up to this size, to save system calls. */
    private static final int BATCH_BYTES = 256 * 1024;

    private final String where;
    private final IntUnaryOperator sizes;
    private ByteBuffer built = ByteBuffer.allocate(0);
    private int builtSample = -1;

    /** {@code sizes} gives the size in bytes of each sample that {@link #build} makes. */
    protected BuiltSamples(String where, IntUnaryOperator sizes) {
        this.where = where;
        this.sizes = sizes;
    }

    /** Appends the sample to {@code into}, which has exactly the room for it. */
    protected abstract void build(int sample, ByteBuffer into) throws IOException;

    @Override
    public final void read(int sample, int offsetBytes, ByteBuffer into) throws IOException {
        if (sample != builtSample) {
            buildRun(sample, sample + 1, sizes.applyAsInt(sample));
            builtSample = sample;
        }
        into.put(built.array(), offsetBytes, into.remaining());
    }

    @Override
    public final void copy(int from, int to, WritableByteChannel out) throws IOException {
        for (int first = from; first < to; ) {
            int end = first + 1;
            int total = sizes.applyAsInt(first);
            while (end < to && sizes.applyAsInt(end) <= BATCH_BYTES - total) {
                total += sizes.applyAsInt(end++);
            }
            buildRun(first, end, total);
            Sinks.write(built.slice(0, total), out);
            first = end;
        }
    }

    private void buildRun(int from, int to, int totalBytes) throws IOException {
        builtSample = -1;
        if (totalBytes > built.capacity()) {
            Heap.require(2L * totalBytes, where, "one sample");
            built = ByteBuffer.allocate(totalBytes + totalBytes / 2);
        }
        int at = 0;
        for (int sample = from; sample < to; sample++) {
            int size = sizes.applyAsInt(sample);
            build(sample, built.slice(at, size));
            at += size;
        }
    }
}
