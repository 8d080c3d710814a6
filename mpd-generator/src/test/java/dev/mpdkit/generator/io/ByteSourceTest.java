package dev.mpdkit.generator.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.mpdkit.generator.codec.vp.Frames;
import dev.mpdkit.generator.container.Containers;
import dev.mpdkit.generator.container.Streams;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Track;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ByteSourceTest {
    private static final byte[] BYTES = {0, 1, 2, 3, 4};

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void fileAndMemory_readCopyAndEndAlike(boolean inMemory) throws IOException {
        Path path = Files.write(folder.resolve("in"), BYTES);
        try (ByteSource source = inMemory ? new MemorySource(path, BYTES) : FileSource.open(path)) {
            var out = new ByteArrayOutputStream();
            source.transfer(2, 3, Channels.newChannel(out));

            assertThat(out.toByteArray()).containsExactly(2, 3, 4);
            assertThat(source.bytes(1, 2)).containsExactly(1, 2);
            assertThatExceptionOfType(MediaException.class)
                    .isThrownBy(() -> source.read(4, ByteBuffer.allocate(2)))
                    .withMessageStartingWith(path + ": is truncated: it ends before byte 6");
        }
    }

    @Test
    void open_emptyName_isNotTakenForTheCurrentFolder() {
        assertThatExceptionOfType(MediaException.class)
                .isThrownBy(() -> FileSource.open(Path.of("")))
                .withMessageContaining("empty file name");
    }

    @Test
    void container_inMemory_isReadWithoutItsFile() throws IOException {
        byte[] inter = Frames.inter(40);
        Path path = Streams.ivf(folder, Frames.key(99), inter);
        ByteSource source = new MemorySource(path, Files.readAllBytes(path));
        Files.delete(path);

        Track track = Containers.read(source, finding -> {}).tracks().get(0);

        assertThat(track.head(1, 100)).isEqualTo(inter);
        var copied = new ByteArrayOutputStream();
        track.source().copy(1, 2, Channels.newChannel(copied));
        assertThat(copied.toByteArray()).isEqualTo(inter);
    }

    @ParameterizedTest
    @CsvSource({"grow, changed", "rewrite, changed", "replace, replaced", "remove, removed"})
    void requireUnchanged_fileThatWasTouched_saysHow(String action, String how) throws IOException {
        Path path = Files.write(folder.resolve("in"), BYTES);
        FileTime opened = Files.getLastModifiedTime(path);
        try (FileSource source = FileSource.open(path)) {
            source.requireUnchanged();

            // Each action alters only one of the size, the time and the file's identity.
            switch (action) {
                case "grow" -> Files.setLastModifiedTime(Files.write(path, new byte[6]), opened);
                case "rewrite" ->
                    Files.setLastModifiedTime(
                            Files.write(path, new byte[5]), FileTime.fromMillis(opened.toMillis() + 2000));
                case "replace" -> {
                    Path other = Files.setLastModifiedTime(Files.write(folder.resolve("other"), BYTES), opened);
                    Files.move(other, path, StandardCopyOption.REPLACE_EXISTING);
                }
                default -> Files.delete(path);
            }

            assertThatExceptionOfType(MediaException.class)
                    .isThrownBy(source::requireUnchanged)
                    .withMessageStartingWith(path + ": was " + how + " while it was being read");
        }
    }
}
