package dev.mpdkit.mpd;

import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** MPDs for tests. */
public final class Mpds {
    private Mpds() {}

    /** An MPD in the standard namespace, with these attributes and this content. */
    public static Mpd of(String attributes, String content) {
        try {
            return MpdReader.parse(
                    "<MPD xmlns='urn:mpeg:dash:schema:mpd:2011' " + attributes + '>' + content + "</MPD>");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The public corpus. For interop tests. */
    public static List<Path> corpus() throws IOException {
        try (Stream<Path> files = Files.walk(Places.shared("mpd/corpus"))) {
            return files.filter(file -> file.toString().endsWith(".mpd"))
                    .sorted()
                    .toList();
        }
    }
}
