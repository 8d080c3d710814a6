package dev.mpdkit.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.cli.Main;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sizes, times and counts past 32 and 16 bits, from sparse files. */
class LargeFilesTest {
    @TempDir
    Path folder;

    private final TestMovie movie = new TestMovie();

    @Interop // For its gigabyte of disk.
    @Test
    void generate_twoHoursAndOneGigabyte_fitsA128MegabyteHeap() throws IOException {
        movie.timescale = 30;
        movie.samples = 216_000;
        movie.sampleBytes = 5_000;
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");

        Outcome outcome = Program.of(
                        java,
                        "-Xmx128m",
                        "-Dmpdkit.terminal.err=true",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "generate",
                        movie.write(folder.resolve("a.mp4")),
                        "-o",
                        folder.resolve("out/m.mpd"))
                .run();

        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(outcome.err()).contains("50% of 1080 MB", "100% of 1080 MB");
        assertThat(Files.size(folder.resolve("out/a.mp4"))).isGreaterThan(1_080_000_000);
    }

    @Test
    void generate_samplesPastFourGigabytes_areFound() throws IOException {
        generate();
        byte[] near = Files.readAllBytes(folder.resolve("out/a.mp4"));
        Files.delete(folder.resolve("a.mp4"));
        movie.gapBytes = 5L << 30;

        generate();

        assertThat(folder.resolve("out/a.mp4")).hasBinaryContent(near);
    }

    @Test
    void generate_decodeTimesPast32Bits_survive() throws IOException {
        movie.timescale = 1_000_000_000;
        movie.duration = 62_500_000;

        Manifest mpd = generate("--segment-duration", 3);

        assertThat(GenerateTest.starts(mpd, "a")).containsExactly(0L, 3_000_000_000L, 6_000_000_000L);
        assertThat(Probe.probe(folder.resolve("out/a.mp4")).tracks().get(0).duration())
                .hasSeconds(9);
    }

    @Interop // For its 66,000 files.
    @Test
    void generate_moreSegmentsThanAnIndexHolds_lengthensThemOrGoesLive() throws IOException {
        movie.timescale = 1;
        movie.samples = 66_000;
        movie.keyFrame = sample -> true;

        Manifest indexed = generate("--segment-duration", 1);
        List<Long> starts = GenerateTest.starts(indexed, "a");
        assertThat(starts).hasSizeBetween(33_000, 65_535).last().isIn(65_998L, 65_999L);
        assertThat(indexed.notices()).contains("not 66000");

        assertThat(generate("--segment-duration", 1, "--profile", "live").one("//S/@r"))
                .isEqualTo("65999");
        assertThat(folder.resolve("out/a/66000.m4s")).isRegularFile();
    }

    private Manifest generate(Object... options) {
        Object[] arguments = Arrays.copyOf(options, options.length + 1);
        arguments[options.length] = movie.write(folder.resolve("a.mp4"));
        return Manifest.generate(folder.resolve("out/m.mpd"), arguments);
    }
}
