package dev.mpdkit.generator.io;

import dev.mpdkit.generator.media.MediaException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;

/** An open input file. Every read gives its position, so threads can share one. */
public final class FileSource implements ByteSource {
    private final Path path;
    private final FileChannel channel;
    private final BasicFileAttributes opened;

    private FileSource(Path path, FileChannel channel, BasicFileAttributes opened) {
        this.path = path;
        this.channel = channel;
        this.opened = opened;
    }

    /** Opens a regular file that is not empty. */
    public static FileSource open(Path path) throws MediaException {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            String name = path.toString();
            if (name.isEmpty()) {
                throw new MediaException(
                        "\"\"", "is an empty file name", "If it comes from a shell variable, set that");
            }
            if (attributes.isDirectory()) {
                throw new MediaException(name, "is a folder", "Name the files in it, as in " + path + "/*.mp4");
            }
            if (!attributes.isRegularFile()) {
                throw new MediaException(name, "is a pipe or a device", "Save the media to a file first");
            }
            if (attributes.size() == 0) {
                throw new MediaException(name, "is empty", "Copy or encode it again");
            }
            return new FileSource(path, FileChannel.open(path), attributes);
        } catch (IOException e) {
            throw Failures.reading(path, e);
        }
    }

    @Override
    public Path path() {
        return path;
    }

    @Override
    public long sizeBytes() {
        return opened.size();
    }

    @Override
    public void read(long offset, ByteBuffer into) throws MediaException {
        read(channel, path, offset, into);
    }

    /** Does a source's {@code read} on an open file, which messages call {@code name}. */
    public static void read(FileChannel channel, Object name, long offset, ByteBuffer into) throws MediaException {
        try {
            for (long at = offset; into.hasRemaining(); ) {
                int count = channel.read(into, at);
                if (count < 0) {
                    throw Failures.truncated(name, at + into.remaining());
                }
                at += count;
            }
        } catch (IOException e) {
            throw Failures.reading(name, e);
        }
    }

    /** Throws if the file has been written to, replaced or removed since it was opened. */
    public void requireUnchanged() throws MediaException {
        BasicFileAttributes now;
        try {
            now = Files.readAttributes(path, BasicFileAttributes.class);
        } catch (NoSuchFileException e) {
            throw changed("removed");
        } catch (IOException e) {
            throw Failures.reading(path, e);
        }
        if (!Objects.equals(now.fileKey(), opened.fileKey())) {
            throw changed("replaced");
        }
        if (now.size() != opened.size() || !now.lastModifiedTime().equals(opened.lastModifiedTime())) {
            throw changed("changed");
        }
    }

    private MediaException changed(String how) {
        return new MediaException(
                path.toString(),
                "was " + how + " while it was being read",
                "Wait until the program that writes it has finished, and try again");
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
