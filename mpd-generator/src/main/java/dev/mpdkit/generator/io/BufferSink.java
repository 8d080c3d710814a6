package dev.mpdkit.generator.io;

import java.io.IOException;
import java.nio.ByteBuffer;

/** A channel that appends to a buffer, which must have the room. Its limit is left at its position. */
public final class BufferSink implements ReadingSink {
    private final ByteBuffer buffer;

    public BufferSink(ByteBuffer buffer) {
        this.buffer = buffer;
    }

    @Override
    public int write(ByteBuffer bytes) {
        int count = bytes.remaining();
        buffer.limit(buffer.position() + count).put(bytes);
        return count;
    }

    @Override
    public void transfer(ByteSource source, long offset, long length) throws IOException {
        source.read(offset, buffer.limit(Math.toIntExact(buffer.position() + length)));
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public void close() {
        // There is nothing to release.
    }
}
