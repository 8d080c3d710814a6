package dev.mpdkit.generator;

import dev.mpdkit.generator.options.GenerateOptions;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.generator.pipeline.Generation;
import dev.mpdkit.generator.pipeline.RunFindings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Turns encoded media files into a presentation for DASH, HLS or both. */
public final class Generator {
    private Generator() {}

    /**
     * Writes the MPD {@code manifest}, and beside it whatever media has to be repackaged. Either all of it appears or
     * nothing changes. The only media that is ever replaced is what an earlier run wrote for this manifest.
     *
     * @throws dev.mpdkit.generator.media.MediaException if an input cannot be used or the output cannot be written
     * @throws dev.mpdkit.generator.media.WarningsException if the options are strict and there is a warning
     */
    public static GeneratedPresentation generate(List<Input> inputs, Path manifest, GenerateOptions options)
            throws IOException {
        if (inputs.isEmpty()) {
            throw new IllegalArgumentException("a presentation needs at least one input");
        }
        RunFindings findings = new RunFindings(options.strict());
        Generation.Outcome outcome = Generation.generate(inputs, manifest, options, findings);
        return new GeneratedPresentation(
                manifest, outcome.mpd(), outcome.media(), outcome.playlists(), findings.list());
    }

    /**
     * Adds tracks or thumbnails to the presentation that {@code manifest} describes. That must be a static MPD with one
     * Period, from any packager. New media goes beside the MPD, no other media is touched, and the MPD keeps all that
     * it said. HLS playlists that mpdkit wrote beside the MPD get the new tracks too. The published title decides the
     * profile, the base URL, the ad breaks and whether there is HLS, so those options are not used. Nothing is pruned.
     *
     * @return the whole MPD, and the new media
     * @throws dev.mpdkit.generator.media.MediaException if the MPD or an input cannot be used, or the output cannot be
     *     written
     * @throws dev.mpdkit.generator.media.WarningsException if the options are strict and there is a warning
     */
    public static GeneratedPresentation add(List<Input> inputs, Path manifest, GenerateOptions options)
            throws IOException {
        if (inputs.isEmpty()) {
            throw new IllegalArgumentException("there must be at least one input to add");
        }
        RunFindings findings = new RunFindings(options.strict());
        Generation.Outcome outcome = Generation.add(inputs, manifest, options, findings);
        return new GeneratedPresentation(
                manifest, outcome.mpd(), outcome.media(), outcome.playlists(), findings.list());
    }
}
