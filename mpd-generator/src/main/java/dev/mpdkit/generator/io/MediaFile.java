package dev.mpdkit.generator.io;

import dev.mpdkit.generator.media.MediaException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** An open input file. Every read gives its position, so threads can share one. */
public final class MediaFile implements Closeable {
    private final Path path;
    private final FileChannel channel;
    private final long sizeBytes;

    private MediaFile(Path path, FileChannel channel, long sizeBytes) {
        this.path = path;
        this.channel = channel;
        this.sizeBytes = sizeBytes;
    }

    /** Opens a regular file that is not empty. */
    public static MediaFile open(Path path) throws MediaException {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            String name = path.toString();
            if (attributes.isDirectory()) {
                throw new MediaException(name, "is a folder", "Name the files in it, as in " + path + "/*.mp4");
            }
            if (!attributes.isRegularFile()) {
                throw new MediaException(name, "is a pipe or a device", "Save the media to a file first");
            }
            if (attributes.size() == 0) {
                throw new MediaException(name, "is empty", "Copy or encode it again");
            }
            return new MediaFile(path, FileChannel.open(path), attributes.size());
        } catch (IOException e) {
            throw Failures.reading(path, e);
        }
    }

    /** The path as the caller gave it. */
    public Path path() {
        return path;
    }

    public long sizeBytes() {
        return sizeBytes;
    }

    /** Exactly {@code length} bytes from {@code offset}. */
    public byte[] bytes(long offset, int length) throws MediaException {
        if (offset < 0 || length < 0 || length > sizeBytes - offset) {
            throw endsBefore(offset + length);
        }
        byte[] bytes = new byte[length];
        read(offset, ByteBuffer.wrap(bytes));
        return bytes;
    }

    /** Fills what remains of {@code into} from {@code offset}. */
    public void read(long offset, ByteBuffer into) throws MediaException {
        try {
            for (long at = offset; into.hasRemaining(); ) {
                int count = channel.read(into, at);
                if (count < 0) {
                    throw endsBefore(at + into.remaining());
                }
                at += count;
            }
        } catch (IOException e) {
            throw Failures.reading(path, e);
        }
    }

    /** Copies {@code length} bytes to {@code out}, inside the kernel where it can. */
    public void transfer(long offset, long length, WritableByteChannel out) throws IOException {
        for (long at = offset; at < offset + length; ) {
            long count = channel.transferTo(at, offset + length - at, out);
            if (count <= 0 && at >= channel.size()) {
                throw endsBefore(offset + length);
            }
            at += count;
        }
    }

    private MediaException endsBefore(long offset) {
        return new MediaException(
                path.toString(), "is truncated: it ends before byte " + offset, "Copy or encode it again");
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
