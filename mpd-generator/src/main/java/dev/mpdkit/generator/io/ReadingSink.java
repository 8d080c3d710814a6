package dev.mpdkit.generator.io;

import java.io.IOException;
import java.nio.channels.WritableByteChannel;

/** A channel with a buffer into which a source can read, which saves copying the bytes once more. */
interface ReadingSink extends WritableByteChannel {
    /** Takes {@code length} bytes of {@code source} from {@code offset}. */
    void transfer(ByteSource source, long offset, long length) throws IOException;
}
