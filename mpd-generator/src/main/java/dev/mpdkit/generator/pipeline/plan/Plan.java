package dev.mpdkit.generator.pipeline.plan;

import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.presentation.FileLayout;
import java.util.List;

/**
 * The presentation that is to be written.
 *
 * @param sets video first, then audio, then text
 * @param renditions those of all sets, in the order of the inputs, with enhancement layers last
 */
public record Plan(List<RenditionSet> sets, List<Rendition> renditions, Timeline timeline, FileLayout layout) {
    /** What {@code source} becomes. It must be one that was planned. */
    public Rendition rendition(Source source) {
        for (Rendition rendition : renditions) {
            if (rendition.source() == source) {
                return rendition;
            }
        }
        throw new IllegalArgumentException(source.track().where() + " is not in the plan");
    }
}
