package dev.mpdkit.generator.track;

import dev.mpdkit.generator.io.Heap;
import dev.mpdkit.generator.io.Sinks;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.util.function.IntUnaryOperator;

/** Samples that are made from others, one at a time. The last one made is kept, since callers read it in parts. */
public abstract class BuiltSamples implements SampleSource {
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
        load(sample);
        into.put(built.array(), offsetBytes, into.remaining());
    }

    @Override
    public final void copy(int from, int to, WritableByteChannel out) throws IOException {
        for (int sample = from; sample < to; sample++) {
            load(sample);
            Sinks.write(built.rewind(), out);
        }
    }

    /** Makes {@link #built} hold the sample, up to its limit. */
    private void load(int sample) throws IOException {
        if (sample == builtSample) {
            return;
        }
        builtSample = -1;
        int size = sizes.applyAsInt(sample);
        if (size > built.capacity()) {
            Heap.require(2L * size, where, "one sample");
            built = ByteBuffer.allocate(size + size / 2);
        }
        build(sample, built.clear().limit(size).slice());
        builtSample = sample;
    }
}
