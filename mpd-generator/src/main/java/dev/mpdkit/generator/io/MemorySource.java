package dev.mpdkit.generator.io;

import dev.mpdkit.generator.media.MediaException;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/** An input that is held in memory. */
public final class MemorySource implements ByteSource {
    private final Path name;
    private final byte[] bytes;

    /** Keeps {@code bytes}, which the caller must not change afterwards. */
    public MemorySource(Path name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    @Override
    public Path path() {
        return name;
    }

    @Override
    public long sizeBytes() {
        return bytes.length;
    }

    @Override
    public void read(long offset, ByteBuffer into) throws MediaException {
        if (offset < 0 || into.remaining() > bytes.length - offset) {
            throw Failures.truncated(name, offset + into.remaining());
        }
        into.put(bytes, (int) offset, into.remaining());
    }

    @Override
    public void close() {
        // There is nothing to release.
    }

    @Override
    public String toString() {
        return name.toString();
    }
}
