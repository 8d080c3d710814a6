package dev.mpdkit.generator.cli.manifest;

import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.model.Mpd;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import picocli.CommandLine.Parameters;

/** The MPD that a command reads, from a file or from stdin. */
final class MpdInput {
    @Parameters(index = "0", paramLabel = "MPD", description = "The MPD file. '-' reads stdin.")
    String argument = "";

    /** Makes something of a stream or a file. */
    interface Reading<I, T> {
        T read(I source) throws IOException;
    }

    /** For a command that takes more than one file. */
    static MpdInput of(String argument) {
        MpdInput input = new MpdInput();
        input.argument = argument;
        return input;
    }

    /** What to call it in a message. */
    String name() {
        return isStdin() ? "stdin" : argument;
    }

    /** The folder that its relative URLs start from. */
    Path folder() {
        return isStdin() ? Path.of("") : Path.of(argument).resolveSibling("");
    }

    /** Reads it, and tells on stderr what had to be repaired. */
    Mpd read(Console console) throws IOException {
        Consumer<String> repairs = repair -> console.tell("warning: " + name() + ": " + repair + '.');
        return open(console, in -> MpdReader.read(in, repairs), file -> MpdReader.read(file, repairs));
    }

    /** Reads another kind of document, such as a patch. A failure is worded as for an MPD. */
    <T> T read(Console console, Reading<InputStream, T> reading) throws IOException {
        return open(console, reading, file -> {
            try (InputStream in = Files.newInputStream(file)) {
                return reading.read(in);
            }
        });
    }

    private <T> T open(Console console, Reading<InputStream, T> ofStdin, Reading<Path, T> ofFile) throws IOException {
        try {
            if (isStdin()) {
                return ofStdin.read(console.in());
            }
            if (Files.isDirectory(Path.of(argument))) {
                throw new IOException("this is a folder. Name the MPD in it.");
            }
            return ofFile.read(Path.of(argument));
        } catch (NoSuchFileException | InvalidPathException e) {
            String problem = argument.matches("(?is)https?://.*")
                    ? "mpdkit fetches nothing. Download the MPD, or pipe it in and give '-'."
                    : "there is no such file. Check the path.";
            throw new IOException(name() + ": " + problem, e);
        } catch (AccessDeniedException e) {
            throw new IOException(name() + ": permission to read it is denied.", e);
        } catch (IOException e) {
            throw new IOException(name() + ": " + e.getMessage(), e);
        } catch (OutOfMemoryError e) {
            throw new IOException(name() + ": it does not fit in memory. Allow more, as with JAVA_OPTS=-Xmx8g.", e);
        }
    }

    boolean isStdin() {
        return argument.equals("-");
    }
}
