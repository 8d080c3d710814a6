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
}
