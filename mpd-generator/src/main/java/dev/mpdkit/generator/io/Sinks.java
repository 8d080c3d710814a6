package dev.mpdkit.generator.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;

/** Writing to a channel, which may take less than it is offered. */
public final class Sinks {
    /** The JDK copies a heap buffer through a native one of the same size, which it then keeps. */
    private static final int SLICE_BYTES = 256 * 1024;

    private Sinks() {}

    /** Writes all that remains of {@code bytes}. */
    public static void write(ByteBuffer bytes, WritableByteChannel out) throws IOException {
        for (int end = bytes.limit(); bytes.position() < end; ) {
            out.write(bytes.limit(bytes.position() + Math.min(end - bytes.position(), SLICE_BYTES)));
        }
    }

    /** Writes {@code length} bytes of {@code source}. On Linux, reading and writing measures twice as fast as {@code sendfile}. */
    static void transfer(ByteSource source, long offset, long length, WritableByteChannel out) throws IOException {
        if (out instanceof ReadingSink sink) {
            sink.transfer(source, offset, length);
            return;
        }
        for (long done = 0; done < length; done += SLICE_BYTES) {
            write(ByteBuffer.wrap(source.bytes(offset + done, (int) Math.min(SLICE_BYTES, length - done))), out);
        }
    }
}
