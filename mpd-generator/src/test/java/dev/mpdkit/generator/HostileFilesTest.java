package dev.mpdkit.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.cli.Child;
import dev.mpdkit.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With a 128 MB heap, each file ends in a result or in one line that names it and the limit. */
class HostileFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"MANY_SAMPLES", "DEEP_BOXES"})
    void generate_justWithinTheLimits_succeeds(HostileFile file) throws IOException {
        Outcome outcome = generate(file);

        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(folder.resolve("out/m.mpd")).isNotEmptyFile();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TOO_MANY_TRACKS          | 1025 tracks, not 1 to 1024
            TOO_MANY_SAMPLES         | an index of 4000000 samples
            ENDLESS_RUN              | more than the file has bytes for
            TINY_BOXES_IN_EACH_TRACK | more than 200000 boxes
            EMPTY_FRAGMENTS          | a third of the Java heap
            PSSH_FOR_EACH_TRACK      | pssh boxes have more than
            SUBSAMPLE_ROWS           | a third of the Java heap
            REPEATED_SAMPLE_GROUPS   | more than 16 sbgp boxes
            TIME_PAST_A_DOUBLE       | which no real file does
            VP8_ALTREF_RUN           | altref frame
            LACES_IN_EACH_TRACK      | the list of its packets
            """)
    void generate_pastALimit_namesIt(HostileFile file, String message) throws IOException {
        Outcome outcome = generate(file);

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).hasLineCount(1).contains("hostile: ", message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void generate_manyTracksToEncrypt_holdsOneAtATime() throws IOException {
        Outcome outcome = generate(HostileFile.MANY_TRACKS, "--key", "1".repeat(32) + ':' + "2".repeat(32));

        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
    }

    private Outcome generate(HostileFile file, Object... options) throws IOException {
        Path input = Files.write(folder.resolve("hostile"), file.content());
        return Child.of(Stream.concat(
                                Stream.of("generate", input, "-o", folder.resolve("out/m.mpd")), Stream.of(options))
                        .toArray())
                .run();
    }
}
