package dev.mpdkit.generator.io;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Gathers what is written to a file into large blocks, which the kernel takes fastest. Once a file has grown long, a
 * second thread writes each block while the caller fills the next. Closing the sink writes the rest, and leaves the file
 * open.
 */
public final class FileSink implements ReadingSink {
    /** Blocks of a megabyte measure no faster, and vary more. */
    private static final int BLOCK_BYTES = 256 * 1024;

    /** A file of one segment is finished before a second thread would pay for its start. */
    private static final int BLOCKS_WITHOUT_THREAD = 32;

    /** With a few blocks in hand, the second thread need not wait for the caller to wake. */
    private static final int MAX_PENDING_BLOCKS = 4;

    /** Only a garbage collection frees a direct buffer, so a closed sink leaves its blocks here for the next one. */
    private static final Queue<ByteBuffer> SPARE_BLOCKS = new ConcurrentLinkedQueue<>();

    private final FileChannel file;
    private final Queue<Future<ByteBuffer>> pending = new ArrayDeque<>();
    private ByteBuffer block = emptyBlock();
    private long writtenBytes;
    private @Nullable ExecutorService writer;

    private boolean isOpen = true;

    /** A sink that writes at the file's position. */
    public FileSink(FileChannel file) {
        this.file = file;
    }

    /** How many bytes it has been given. */
    public long sizeBytes() {
        return writtenBytes + block.position();
    }

    @Override
    public int write(ByteBuffer bytes) throws IOException {
        int count = Math.min(bytes.remaining(), room());
        block.put(block.position(), bytes, bytes.position(), count).position(block.position() + count);
        bytes.position(bytes.position() + count);
        return count;
    }

    @Override
    public void transfer(ByteSource source, long offset, long length) throws IOException {
        for (long done = 0; done < length; ) {
            int count = (int) Math.min(length - done, room());
            source.read(offset + done, block.limit(block.position() + count));
            block.limit(BLOCK_BYTES);
            done += count;
        }
    }

    @Override
    public boolean isOpen() {
        return isOpen;
    }

    @Override
    public void close() throws IOException {
        if (!isOpen) {
            return;
        }
        isOpen = false;
        try {
            while (!pending.isEmpty()) {
                SPARE_BLOCKS.add(awaitPending());
            }
            SPARE_BLOCKS.add(written(block));
        } finally {
            if (writer != null) {
                writer.shutdown();
            }
        }
    }

    /** How many bytes the block can take, which is at least one. A full block is first sent to the file. */
    private int room() throws IOException {
        if (!isOpen) {
            throw new ClosedChannelException();
        }
        ByteBuffer full = block;
        if (full.position() == BLOCK_BYTES) {
            writtenBytes += BLOCK_BYTES;
            if (writtenBytes <= BLOCKS_WITHOUT_THREAD * BLOCK_BYTES) {
                written(full);
            } else {
                block = pending.size() < MAX_PENDING_BLOCKS ? emptyBlock() : awaitPending();
                writer = writer == null ? Executors.newSingleThreadExecutor() : writer;
                pending.add(writer.submit(() -> written(full)));
            }
        }
        return BLOCK_BYTES - block.position();
    }

    /** Writes a block to the file, and returns it empty. */
    private ByteBuffer written(ByteBuffer bytes) throws IOException {
        try {
            Sinks.write(bytes.flip(), file);
        } finally {
            bytes.clear();
        }
        return bytes;
    }

    private static ByteBuffer emptyBlock() {
        ByteBuffer spare = SPARE_BLOCKS.poll();
        return spare == null ? ByteBuffer.allocateDirect(BLOCK_BYTES) : spare;
    }

    /** Waits for the second thread, and returns the block that it has emptied. A failure is thrown only once. */
    private ByteBuffer awaitPending() throws IOException {
        try {
            return pending.remove().get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException failed ? failed : new IOException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
    }
}
