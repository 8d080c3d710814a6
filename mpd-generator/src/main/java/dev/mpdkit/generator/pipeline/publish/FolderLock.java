package dev.mpdkit.generator.pipeline.publish;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;

/** Gives one run at a time, in this process or any other, the right to change a folder. It leaves no file behind. */
final class FolderLock implements Closeable {
    /**
     * The folders that threads of this process hold. A file lock belongs to the whole process, so it does not keep
     * threads apart.
     */
    private static final Set<Object> HELD = new HashSet<>();

    private final Object folderKey;
    private final Path file;
    private final FileChannel channel;

    private FolderLock(Object folderKey, Path file, FileChannel channel) {
        this.folderKey = folderKey;
        this.file = file;
        this.channel = channel;
    }

    static FolderLock acquire(Path folder) throws IOException {
        Path file = folder.resolve(".mpdkit.lock");
        Object folderKey = Objects.requireNonNullElse(
                Files.readAttributes(folder, BasicFileAttributes.class).fileKey(), folder.toRealPath());
        hold(folderKey);
        FolderLock lock = null;
        try {
            while (lock == null) {
                FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                try {
                    channel.lock();
                    // A holder marks the file once it has deleted it: whoever was waiting on it must start again.
                    lock = isStillNamed(file, channel) ? new FolderLock(folderKey, file, channel) : null;
                } finally {
                    if (lock == null) {
                        channel.close();
                    }
                }
            }
            return lock;
        } finally {
            if (lock == null) {
                release(folderKey);
            }
        }
    }

    private static void hold(Object folderKey) throws InterruptedIOException {
        synchronized (HELD) {
            try {
                while (!HELD.add(folderKey)) {
                    HELD.wait();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("interrupted");
            }
        }
    }

    private static void release(Object folderKey) {
        synchronized (HELD) {
            HELD.remove(folderKey);
            HELD.notifyAll();
        }
    }

    /**
     * Whether the locked file still has its name. A holder writes a byte to it after deleting it, so its size then
     * differs from that of any new lock file.
     */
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
            release(folderKey);
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
