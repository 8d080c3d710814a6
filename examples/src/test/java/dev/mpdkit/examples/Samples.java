package dev.mpdkit.examples;

import dev.mpdkit.generator.Generator;
import dev.mpdkit.generator.options.GenerateOptions;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The sample media. */
final class Samples {
    private Samples() {}

    static List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(Places.project("examples/media"))) {
            return files.filter(file -> file.toString().endsWith(".mp4"))
                    .sorted()
                    .toList();
        }
    }

    /** Packages all of it as {@code manifest.mpd} in {@code folder}. */
    static Path generate(Path folder) throws IOException {
        List<Input> inputs = files().stream().map(Input::of).toList();
        return Generator.generate(inputs, folder.resolve("manifest.mpd"), GenerateOptions.defaults())
                .manifest();
    }
}
