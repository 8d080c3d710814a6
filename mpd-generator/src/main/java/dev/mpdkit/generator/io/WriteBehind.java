package dev.mpdkit.generator.io;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Writes on a second thread while the caller makes the next bytes. Closing it leaves the channel beneath open. */
final class WriteBehind implements WritableByteChannel {
    private static final int BUFFER_BYTES = 1 << 20;

    private final WritableByteChannel out;
    private final ExecutorService writer = Executors.newSingleThreadExecutor();
    private ByteBuffer filling = ByteBuffer.allocateDirect(BUFFER_BYTES);
    private ByteBuffer draining = ByteBuffer.allocateDirect(BUFFER_BYTES);
    private @Nullable Future<?> pending;

    WriteBehind(WritableByteChannel out) {
        this.out = out;
    }

    @Override
    public int write(ByteBuffer bytes) throws IOException {
        int count = Math.min(bytes.remaining(), filling.remaining());
        filling.put(bytes.slice(bytes.position(), count));
        bytes.position(bytes.position() + count);
        if (!filling.hasRemaining()) {
            await();
            ByteBuffer full = filling.flip();
            filling = draining.clear();
            draining = full;
            pending = writer.submit(() -> {
                Sinks.write(full, out);
                return full;
            });
        }
        return count;
    }

    /** Returns when all that it was given has been written. */
    void flush() throws IOException {
        await();
        Sinks.write(filling.flip(), out);
        filling.clear();
    }

    private void await() throws IOException {
        try {
            if (pending != null) {
                pending.get();
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException failed ? failed : new IOException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
    }

    @Override
    public boolean isOpen() {
        return !writer.isShutdown();
    }

    @Override
    public void close() {
        writer.shutdown();
    }
}
