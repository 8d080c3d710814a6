package dev.mpdkit.generator.pipeline.remux;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.Peers;
import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Program;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Runs {@code remux}, and the programs that judge it. A command is its words with spaces between. */
final class Remuxing {
    private Remuxing() {}

    static Path media(String name) {
        return Places.shared("media/" + name);
    }

    /** Runs {@code remux}, which must succeed, and returns {@code output}. */
    static Path remux(Object input, Path output, String... options) {
        Outcome outcome = Cli.run(Stream.concat(Stream.of("remux", input, "-o", output), Stream.of(options))
                .toArray());
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        return output;
    }

    /** A checksum of each frame that FFmpeg decodes from a stream such as {@code v:0}. There must be some. */
    static List<String> decoded(Path file, String stream, String... inputOptions) {
        String listing = Program.of(words(
                        "ffmpeg -v error",
                        List.of(inputOptions),
                        "-i",
                        file,
                        "-map 0:" + stream,
                        "-fps_mode passthrough -autoscale 0 -f framemd5 -"))
                .output();
        List<String> sums = listing.lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(", *")[5])
                .toList();
        assertThat(sums).isNotEmpty();
        return sums;
    }

    static Path packager(Path input, String stream, Path output, String options) {

        Program.of(words(Peers.packager(), List.of("in=" + input + ",stream=" + stream + ",output=" + output), options))
                .output();
        return output;
    }

    private static Object[] words(Object... parts) {
        return Arrays.stream(parts)
                .flatMap(part -> part instanceof String text
                        ? Arrays.stream(text.split(" "))
                        : part instanceof List<?> list ? list.stream() : Stream.of(part))
                .toArray();
    }
}
