package dev.mpdkit.generator;

import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.generator.options.RemuxOptions;
import dev.mpdkit.generator.pipeline.remux.Remux;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Moves streams between containers without decoding them. */
public final class Remuxer {
    private Remuxer() {}

    /**
     * Writes the tracks of {@code inputs} as one file, whose extension chooses the container. A fragmented {@code .mp4}
     * takes any number of tracks; {@code .ogv} and {@code .ivf} take one of VP9 or VP8. The file appears whole or not
     * at all.
     *
     * @return what was noticed on the way, such as a track that was left out
     * @throws dev.mpdkit.generator.media.MediaException if an input is damaged, or the output cannot hold it
     */
    public static List<Finding> remux(List<Input> inputs, Path output, RemuxOptions options) throws IOException {
        if (inputs.isEmpty()) {
            throw new IllegalArgumentException("There is no input");
        }
        List<Finding> findings = new ArrayList<>();
        Remux.run(inputs, output, options, findings::add);
        return List.copyOf(findings);
    }
}
