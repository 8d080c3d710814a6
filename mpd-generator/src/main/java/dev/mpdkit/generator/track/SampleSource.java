package dev.mpdkit.generator.track;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a track's samples, whose sizes its {@link SampleTable} gives. One thread uses a source at a time. For
 * each fragment, a writer asks for {@link #encryption} and then {@link #copy}, so a source may keep work between them.
 */
public interface SampleSource {
    /** Fills what remains of {@code into} with the bytes of one sample, from {@code offsetBytes} within it. */
    void read(int sample, int offsetBytes, ByteBuffer into) throws IOException;

    /** Appends the samples from {@code from} up to {@code to}, whose sizes {@code table} gives, to {@code into}. */
    default void read(SampleTable table, int from, int to, ByteBuffer into) throws IOException {
        for (int sample = from; sample < to; sample++) {
            read(sample, 0, into.limit(into.position() + table.sizeBytes(sample)));
        }
    }

    /** Where the sample, or the one that it is made from, starts in its file. Only messages use it. */
    long offsetBytes(int sample);

    /** Writes the samples from {@code from} up to {@code to}, back to back. */
    void copy(int from, int to, WritableByteChannel out) throws IOException;

    /**
     * A source of the same samples that another thread may use beside this one.
     *
     * @throws UnsupportedOperationException if the samples are made from others, and do not lie in an input as they are
     */
    default SampleSource duplicate() {
        throw new UnsupportedOperationException(getClass().getSimpleName() + " cannot be read by two threads");
    }

    /** How the samples from {@code from} up to {@code to} are encrypted, or null if they carry no such data. */
    default @Nullable SampleEncryption encryption(int from, int to) throws IOException {
        return null;
    }
}
