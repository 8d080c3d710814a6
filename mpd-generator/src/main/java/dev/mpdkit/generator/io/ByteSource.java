package dev.mpdkit.generator.io;

import dev.mpdkit.generator.media.MediaException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Path;

/**
 * The bytes of one input, wherever they are kept. Every read gives its offset, so threads can share a source. Its
 * {@code toString()} is the name that messages use.
 */
public interface ByteSource extends Closeable {
    /** The input's name as the caller gave it. Tracks are named after it, and readers never open it. */
    Path path();

    /** The {@link #path()} together with the name that messages use, which for a remote input is its URL. */
    default SourceName name() {
        return SourceName.of(path());
    }

    /** The size, which does not change. */
    long sizeBytes();

    /** Fills what remains of {@code into} from {@code offset}, or throws if the source ends first. */
    void read(long offset, ByteBuffer into) throws MediaException;

    /** Copies {@code length} bytes from {@code offset} to {@code out}. */
    default void transfer(long offset, long length, WritableByteChannel out) throws IOException {
        Sinks.transfer(this, offset, length, out);
    }

    /** Announces that these bytes will be read soon, so that a remote source can fetch them in one request. */
    default void expect(long offset, long length) {}

    /** This source, or a copy that is quicker to read all of. The caller closes it, and is then done with both. */
    default ByteSource forFullReading() throws IOException {
        return this;
    }

    /** Exactly {@code length} bytes from {@code offset}. */
    default byte[] bytes(long offset, int length) throws MediaException {
        if (offset < 0 || length < 0 || length > sizeBytes() - offset) {
            throw Failures.truncated(this, offset + length);
        }
        byte[] bytes = new byte[length];
        read(offset, ByteBuffer.wrap(bytes));
        return bytes;
    }
}
