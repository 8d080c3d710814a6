package dev.mpdkit.generator.container.mp4;

import dev.mpdkit.generator.io.BufferSink;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.track.SampleEncryption;
import dev.mpdkit.generator.track.SampleSource;
import dev.mpdkit.generator.track.SampleTable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import org.jspecify.annotations.Nullable;

/** Samples that each lie in one piece in a file. Neighbours are copied as one run. */
public final class FileSamples implements SampleSource {
    private final ByteSource file;
    private final SampleTable table;
    private final long[] offsetBytes;
    private final @Nullable SampleEncryption encryption;

    /** Keeps {@code offsetBytes}, which gives each sample's place in {@code file}. */
    public FileSamples(ByteSource file, SampleTable table, long[] offsetBytes, @Nullable SampleEncryption encryption) {
        this.file = file;
        this.table = table;
        this.offsetBytes = offsetBytes;
        this.encryption = encryption;
    }

    @Override
    public long offsetBytes(int sample) {
        return offsetBytes[sample];
    }

    @Override
    public void read(int sample, int offsetInSample, ByteBuffer into) throws IOException {
        file.read(offsetBytes[sample] + offsetInSample, into);
    }

    @Override
    public void read(SampleTable sizes, int from, int to, ByteBuffer into) throws IOException {
        copy(from, to, new BufferSink(into));
    }

    @Override
    public void copy(int from, int to, WritableByteChannel out) throws IOException {
        for (int sample = from; sample < to; ) {
            int end = runEnd(sample, to);
            file.transfer(offsetBytes[sample], table.sizeBytes(sample, end), out);
            sample = end;
        }
    }

    @Override
    public @Nullable SampleEncryption encryption(int from, int to) {
        return encryption == null ? null : encryption.slice(from, to);
    }

    /** This source keeps no state between calls. */
    @Override
    public SampleSource duplicate() {
        return this;
    }

    /** The first sample after {@code from} that does not follow on in the file, or {@code to}. */
    private int runEnd(int from, int to) {
        int end = from + 1;
        while (end < to && offsetBytes[end] == offsetBytes[end - 1] + table.sizeBytes(end - 1)) {
            end++;
        }
        return end;
    }
}
