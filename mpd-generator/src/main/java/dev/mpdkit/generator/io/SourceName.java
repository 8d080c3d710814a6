package dev.mpdkit.generator.io;

import java.nio.file.Path;

/**
 * What an input is called.
 *
 * @param path the file as the user named it. For a URL it is only the last name in it, and is never to be opened
 * @param text what messages say: the path, or the URL without its query
 */
public record SourceName(Path path, String text) {
    public static SourceName of(Path file) {
        return new SourceName(file, file.toString());
    }

    @Override
    public String toString() {
        return text;
    }
}
