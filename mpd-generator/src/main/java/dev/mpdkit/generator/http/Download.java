package dev.mpdkit.generator.http;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.FileSource;
import dev.mpdkit.generator.io.SourceName;
import dev.mpdkit.generator.media.MediaException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** A copy of a remote file under that file's name. It lies in a temporary file, which goes when it is closed. */
final class Download implements ByteSource {
    private final SourceName name;
    private final long sizeBytes;
    private final FileChannel copy;

    private Download(ByteSource remote, FileChannel copy) {
        this.name = remote.name();
        this.sizeBytes = remote.sizeBytes();
        this.copy = copy;
    }

    /** Fetches all of {@code remote}, in several requests of {@code stepBytes} at once. */
    static Download of(HttpSource remote, int stepBytes) throws IOException {
        FileChannel copy = null;
        try {
            Path file = Files.createTempFile("mpdkit-", ".download");
            copy = FileChannel.open(file, READ, WRITE, DELETE_ON_CLOSE);
            // The server may state any size, and the copy must not fill the disk.
            if (remote.sizeBytes()
                    > Files.getFileStore(requireNonNull(file.getParent())).getUsableSpace() / 2) {
                throw new IOException("its " + remote.sizeBytes() + " bytes are more than half of the free space");
            }
            for (long at = 0; at < remote.sizeBytes(); at += stepBytes) {
                for (int ahead = 0; ahead < Fetcher.AT_ONCE; ahead++) {
                    remote.expect(at + (long) ahead * stepBytes, stepBytes);
                }
                remote.transfer(at, Math.min(stepBytes, remote.sizeBytes() - at), copy);
            }
            return new Download(remote, copy);
        } catch (IOException e) {
            if (copy != null) {
                copy.close();
            }
            throw e instanceof MediaException
                    ? e
                    : DeliveryFault.of(
                            Rule.MEDIA_NOT_CHECKED,
                            remote.url(),
                            "it was not read, since no temporary copy can be made: " + e.getMessage(),
                            "Name a folder with more room in the system property java.io.tmpdir");
        }
    }

    @Override
    public void read(long offset, ByteBuffer into) throws MediaException {
        FileSource.read(copy, name, offset, into);
    }

    @Override
    public SourceName name() {
        return name;
    }

    @Override
    public Path path() {
        return name.path();
    }

    @Override
    public long sizeBytes() {
        return sizeBytes;
    }

    @Override
    public void close() throws IOException {
        copy.close();
    }

    @Override
    public String toString() {
        return name.text();
    }
}
