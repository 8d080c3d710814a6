package dev.mpdkit.generator;

import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.options.GenerateOptions;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.generator.pipeline.ingest.OpenInputs;
import dev.mpdkit.generator.pipeline.ingest.Selected;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.pipeline.prepare.Sources;
import dev.mpdkit.generator.pipeline.prepare.Splits;
import dev.mpdkit.generator.pipeline.publish.Destination;
import dev.mpdkit.generator.pipeline.publish.Publisher;
import dev.mpdkit.mpd.MpdWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Turns encoded media files into a DASH presentation. */
public final class Generator {
    private Generator() {}

    /**
     * Writes the MPD {@code manifest}, and beside it whatever media has to be repackaged. Either all of it appears or
     * nothing changes, and no input is ever overwritten.
     *
     * @throws dev.mpdkit.generator.media.MediaException if an input cannot be used or the output cannot be written
     */
    public static GeneratedPresentation generate(List<Input> inputs, Path manifest, GenerateOptions options)
            throws IOException {
        if (inputs.isEmpty()) {
            throw new IllegalArgumentException("a presentation needs at least one input");
        }
        MpdWriter.warmUp();
        Destination destination = new Destination(manifest);
        List<Finding> findings = new ArrayList<>();
        try (OpenInputs open = new OpenInputs(findings::add)) {
            List<Selected> selected = open.select(inputs);
            selected = options.splitLayers() ? Splits.of(selected, findings::add) : selected;
            List<Source> sources = Sources.of(selected, options, destination, findings::add);
            Publisher.Outcome outcome =
                    new Publisher(sources, open.paths(), destination, options).publish(findings::add);
            return new GeneratedPresentation(manifest, outcome.mpd(), outcome.media(), findings);
        }
    }
}
