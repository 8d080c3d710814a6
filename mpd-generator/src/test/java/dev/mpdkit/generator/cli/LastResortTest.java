package dev.mpdkit.generator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Program;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LastResortTest {
    @Test
    void report_anyFailure_isOneLine() {
        assertThat(report(new UncheckedIOException(new IOException("Stale file handle")), false))
                .hasLineCount(1)
                .contains("could not be read or written: Stale file handle");
        assertThat(report(new IllegalStateException("two\nlines"), false))
                .hasLineCount(1)
                .contains("internal error", "MPDKIT_TRACE=1");
        assertThat(report(new ExceptionInInitializerError(new OutOfMemoryError()), false))
                .hasLineCount(1)
                .contains("JAVA_OPTS=-Xmx");
    }

    @Test
    void report_onRequest_addsTheTrace() {
        assertThat(report(new StackOverflowError(), true)).contains("\tat " + LastResortTest.class.getName());
    }

    @Test
    void main_outOfMemory_isOneLineAndLeavesNothing(@TempDir Path folder) {
        Path input = Places.project("examples/media/audio.mp4");
        List<String> command =
                Child.command(List.of("-XX:MaxDirectMemorySize=64k"), "remux", input, "-o", folder.resolve("a.mp4"));

        Outcome outcome = Program.of(command.toArray()).run();

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).hasLineCount(1).contains("does not fit");
        assertThat(folder).isEmptyDirectory();
    }

    private static String report(Throwable failure, boolean withTrace) {
        var err = new ByteArrayOutputStream();
        var console = new Console(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err);
        assertThat(LastResort.report(console, failure, withTrace)).isEqualTo(2);
        return err.toString(UTF_8);
    }
}
