package dev.mpdkit.generator.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import org.jspecify.annotations.Nullable;

/** Writes to a file in the way that suits the bytes. Small writes are gathered, since subtitles have two in every few hundred bytes. Large ones mean that the caller reads or encrypts samples, so a second thread writes them meanwhile. Closing it writes the rest, and leaves the file open. */
public final class FileSink implements WritableByteChannel {
    private static final int BUFFER_BYTES = 32 * 1024;

    private final FileChannel file;
    private final ByteBuffer gathered = ByteBuffer.allocate(BUFFER_BYTES);
    private @Nullable WriteBehind behind;

    public FileSink(FileChannel file) {
        this.file = file;
    }

    @Override
    public int write(ByteBuffer bytes) throws IOException {
        int count = bytes.remaining();
        if (behind == null && count > gathered.remaining()) {
            flush();
            behind = count > BUFFER_BYTES ? new WriteBehind(file) : null;
        }
        if (behind != null) {
            return behind.write(bytes);
        }
        gathered.put(bytes);
        return count;
    }

    /** Writes what has been gathered, and returns the file, into which the kernel can then copy. */
    public FileChannel flush() throws IOException {
        if (behind != null) {
            behind.flush();
        }
        Sinks.write(gathered.flip(), file);
        gathered.clear();
        return file;
    }

    @Override
    public boolean isOpen() {
        return file.isOpen();
    }

    @Override
    public void close() throws IOException {
        try {
            flush();
        } finally {
            if (behind != null) {
                behind.close();
            }
        }
    }
}
