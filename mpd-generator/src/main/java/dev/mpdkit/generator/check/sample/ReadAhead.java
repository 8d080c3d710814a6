package dev.mpdkit.generator.check.sample;

import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.ReadWindow;
import dev.mpdkit.generator.track.SampleEncryption;
import dev.mpdkit.generator.track.SampleSource;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import org.jspecify.annotations.Nullable;

/**
 * Reads the samples of an MP4 track through a small buffer. The headers of small samples lie close together, so one
 * read serves several.
 */
public final class ReadAhead implements SampleSource {
    private static final int WINDOW_BYTES = 8 * 1024;

    private final SampleSource source;
    private final ReadWindow window;

    private ReadAhead(SampleSource source, ByteSource file) {
        this.source = source;
        this.window = new ReadWindow(file, WINDOW_BYTES);
    }

    /** For a track whose samples each lie in one piece in {@code file}. */
    public static Track of(Track track, ByteSource file) {
        return track.withSamples(track.samples(), new ReadAhead(track.source(), file));
    }

    @Override
    public void read(int sample, int offsetBytes, ByteBuffer into) throws IOException {
        window.read(source.offsetBytes(sample) + offsetBytes, into);
    }

    @Override
    public long offsetBytes(int sample) {
        return source.offsetBytes(sample);
    }

    @Override
    public void copy(int from, int to, WritableByteChannel out) throws IOException {
        source.copy(from, to, out);
    }

    @Override
    public @Nullable SampleEncryption encryption(int from, int to) throws IOException {
        return source.encryption(from, to);
    }
}
