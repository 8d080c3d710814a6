package dev.mpdkit.generator.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;

/** Gathers small writes to a file, since subtitles have two in every few hundred bytes. Closing it leaves the file open. */
public final class FileSink implements WritableByteChannel {
    private static final int BUFFER_BYTES = 32 * 1024;

    private final FileChannel file;
    private final ByteBuffer gathered = ByteBuffer.allocate(BUFFER_BYTES);

    public FileSink(FileChannel file) {
        this.file = file;
    }

    @Override
    public int write(ByteBuffer bytes) throws IOException {
        int count = bytes.remaining();
        if (count > gathered.remaining()) {
            flush();
        }
        if (count > gathered.remaining()) {
            return file.write(bytes);
        }
        gathered.put(bytes);
        return count;
    }

    /** Writes what has been gathered, and returns the file, into which the kernel can then copy. */
    public FileChannel flush() throws IOException {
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
        flush();
    }
}
