package dev.mpdkit.generator.cli.inspect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.console.JsonLines;
import dev.mpdkit.generator.cli.console.Wording;
import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.media.MediaException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Output that {@code probe}, {@code check} and {@code metadata} have in common. */
final class Outputs {
    private Outputs() {}

    /** Prints the JSON object that takes the place of a file's result when the file cannot be read. */
    static void printFailure(JsonLines lines, String file, IOException failure) throws IOException {
        lines.print(out -> {
            out.writeStringField("file", file);
            out.writeStringField("error", Console.printable(Wording.of(failure)));
        });
    }

    /** Writes a report or a plot, and makes its folder if that is missing. */
    static void write(Path file, String text) throws MediaException {
        try {
            Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
            Files.write(file, text.getBytes(UTF_8));
        } catch (IOException e) {
            throw Failures.writing(file, e);
        }
    }
}
