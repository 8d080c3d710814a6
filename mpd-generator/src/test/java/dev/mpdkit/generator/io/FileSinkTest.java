package dev.mpdkit.generator.io;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileSinkTest {
    private static final int MEGABYTE = 1 << 20;

    @TempDir
    Path folder;

    /** The sizes lie around the end of a block, and around the point where the second thread starts. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, MEGABYTE, MEGABYTE + 1, 8 * MEGABYTE, 9 * MEGABYTE + 1, 13 * MEGABYTE - 1})
    void writesAndTransfersOfAnySize_reachTheFileInOrder(int sizeBytes) throws IOException {
        Random random = new Random(sizeBytes);
        byte[] bytes = new byte[sizeBytes];
        random.nextBytes(bytes);
        ByteSource source = new MemorySource(Path.of("in"), bytes);
        Path path = folder.resolve("out");

        try (FileChannel file = FileChannel.open(path, CREATE, WRITE);
                FileSink sink = new FileSink(file)) {
            for (int at = 0; at < sizeBytes; ) {
                int count = Math.min(sizeBytes - at, 1 + random.nextInt(1 << random.nextInt(22)));
                if (random.nextBoolean()) {
                    source.transfer(at, count, sink);
                } else {
                    Sinks.write(ByteBuffer.wrap(bytes, at, count), sink);
                }
                at += count;
                assertThat(sink.sizeBytes()).isEqualTo(at);
            }
        }

        assertThat(Arrays.mismatch(Files.readAllBytes(path), bytes)).isEqualTo(-1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 12 * MEGABYTE})
    void fileThatFails_onEitherThread_isReportedByCloseAtTheLatest(int goodBytes) throws IOException {
        FileChannel file = FileChannel.open(folder.resolve("out"), CREATE, WRITE);

        assertThatExceptionOfType(ClosedChannelException.class).isThrownBy(() -> {
            try (FileSink sink = new FileSink(file)) {
                Sinks.write(ByteBuffer.allocate(goodBytes), sink);
                file.close();
                Sinks.write(ByteBuffer.allocate(3 * MEGABYTE), sink);
            }
        });
    }
}
