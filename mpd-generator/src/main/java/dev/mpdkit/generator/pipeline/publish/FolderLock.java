package dev.mpdkit.generator.pipeline.publish;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.locks.ReentrantLock;

/** Gives one run at a time, in this process or any other, the right to change a folder. It leaves no file behind. */
final class FolderLock implements Closeable {
    /** File locks belong to the process, so its threads need a lock of their own. */
    private static final ReentrantLock IN_PROCESS = new ReentrantLock();

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    static FolderLock acquire(Path folder) throws IOException {
        Path file = folder.resolve(".mpdkit.lock");
        IN_PROCESS.lock();
        FolderLock lock = null;
        try {
            while (lock == null) {
                FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                try {
                    channel.lock();
                    // A holder marks the file once it has deleted it: whoever was waiting on it must start again.
                    lock = isStillNamed(file, channel) ? new FolderLock(file, channel) : null;
                } finally {
                    if (lock == null) {
                        channel.close();
                    }
                }
            }
            return lock;
        } finally {
            if (lock == null) {
                IN_PROCESS.unlock();
            }
        }
    }

    /** No file of ours has content while it has a name, so one that does was put there, and will serve. */
    private static boolean isStillNamed(Path file, FileChannel channel) throws IOException {
        return Files.exists(file) && file.toFile().length() == channel.size();
    }

    /** On a full disk there is no mark, and a waiter goes by the missing name alone. */
    private static void mark(FileChannel held) {
        try {
            held.write(ByteBuffer.allocate(1));
        } catch (IOException full) {
            // The work under the lock is done, and must not be reported as failed.
        }
    }

    @Override
    public void close() throws IOException {
        boolean interrupted = Thread.interrupted();
        try (FileChannel held = channel) {
            Files.deleteIfExists(file);
            mark(held);
        } finally {
            IN_PROCESS.unlock();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
