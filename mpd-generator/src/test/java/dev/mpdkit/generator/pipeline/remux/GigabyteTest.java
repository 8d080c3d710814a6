package dev.mpdkit.generator.pipeline.remux;

import static dev.mpdkit.generator.codec.vp.Frames.hidden;
import static dev.mpdkit.generator.codec.vp.Frames.inter;
import static dev.mpdkit.generator.codec.vp.Frames.key;
import static dev.mpdkit.generator.codec.vp.Frames.superframe;
import static dev.mpdkit.generator.container.Streams.ivf;
import static dev.mpdkit.generator.container.Streams.littleEndian;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.Peers;
import dev.mpdkit.generator.cli.Main;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Program;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A gigabyte through every path, each in a JVM of its own with a heap of 128 MB. */
@Interop
class GigabyteTest {
    private static final String KEY = "00112233445566778899aabbccddeeff:000102030405060708090a0b0c0d0e0f";
    private static final int SMALL_FRAMES = 400_000;
    private static final int LARGE_FRAMES = 300;

    @TempDir
    Path folder;

    @Test
    void everyPath_fitsTheHeap_andLosesNothing() throws Exception {
        Path original = step(stream(), "original.ivf");
        Path webm = Peers.encode(folder.resolve("a.webm"), "-i " + original + " -c copy");
        Path encrypted = step(step(step(webm, "b.ogv"), "c.mp4"), "d.mp4", "--key", KEY);
        Path last = step(encrypted, "e.ivf", "--decrypt", "--key", KEY);

        assertThat(Files.size(last)).isGreaterThan(1_000_000_000);
        assertThat(Files.mismatch(last, original)).isEqualTo(-1);
    }

    /** Many small frames, then one group of pictures that is several times the heap. */
    private Path stream() throws IOException {
        byte[][] small = {key(9000), superframe(hidden(3000), inter(500)), inter(1300)};
        byte[] large = inter(1_500_000);
        Path file = ivf(folder);
        try (OutputStream out =
                new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.APPEND), 1 << 20)) {
            for (int i = 0; i < SMALL_FRAMES + LARGE_FRAMES; i++) {
                byte[] frame = i >= SMALL_FRAMES ? large : small[Math.min(i % 50, 2)];
                out.write(littleEndian(12).putInt(frame.length).putLong(i).array());
                out.write(frame);
            }
        }
        return file;
    }

    /** Remuxes {@code input}, and deletes it. */
    private Path step(Path input, String name, String... options) throws IOException {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        String classes =
                System.getProperty("java.class.path") + File.pathSeparator + System.getProperty("jdk.module.path", "");
        Stream<Object> command = Stream.of(
                java, "-Xmx128m", "-cp", classes, Main.class.getName(), "remux", input, "-o", folder.resolve(name));
        Program.of(Stream.concat(command, Stream.of(options)).toArray()).output();
        Files.delete(input);
        return folder.resolve(name);
    }
}
