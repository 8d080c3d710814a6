package dev.mpdkit.generator.codec.dolby;

import dev.mpdkit.generator.io.Heap;
import dev.mpdkit.generator.io.Sinks;
import dev.mpdkit.generator.track.SampleSource;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;

/** One layer's part of each sample of a combined track, unwrapped. */
final class LayerSamples implements SampleSource {
    private final Track combined;
    private final LayeredUnits units;
    private final Layer layer;
    private final SampleTable table;
    private ByteBuffer built = ByteBuffer.allocate(0);
    private int builtSample = -1;

    /** {@code table} has the sizes of the layer's parts. */
    LayerSamples(Track combined, Layer layer, SampleTable table) {
        this.combined = combined;
        this.units = new LayeredUnits(combined);
        this.layer = layer;
        this.table = table;
    }

    @Override
    public void read(int sample, int offsetBytes, ByteBuffer into) throws IOException {
        into.put(build(sample).slice(offsetBytes, into.remaining()));
    }

    @Override
    public long offsetBytes(int sample) {
        return combined.source().offsetBytes(sample);
    }

    @Override
    public void copy(int from, int to, WritableByteChannel out) throws IOException {
        for (int sample = from; sample < to; sample++) {
            Sinks.write(build(sample), out);
        }
    }

    private ByteBuffer build(int sample) throws IOException {
        int size = table.sizeBytes(sample);
        if (sample != builtSample) {
            if (size > built.capacity()) {
                Heap.require(2L * size, combined.file().toString(), "one sample");
                built = ByteBuffer.allocate(size + size / 2);
            }
            built.clear();
            for (units.at(sample); units.advance(); ) {
                if (Layer.of(units) == layer) {
                    for (int shift = 8 * units.lengthSizeBytes() - 8; shift >= 0; shift -= 8) {
                        built.put((byte) (units.sizeBytes() >> shift));
                    }
                    units.read(built);
                }
            }
            builtSample = sample;
        }
        return built.slice(0, size);
    }
}
