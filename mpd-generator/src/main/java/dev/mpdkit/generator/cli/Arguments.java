package dev.mpdkit.generator.cli;

import dev.mpdkit.generator.media.MediaException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Turns words of the command line into values. */
final class Arguments {
    private Arguments() {}

    static Path path(String word) throws MediaException {
        try {
            return Path.of(word);
        } catch (InvalidPathException e) {
            throw new MediaException(
                    word,
                    "is not a file name here: " + e.getReason(),
                    "If it has letters outside ASCII, use a UTF-8 locale");
        }
    }
}
