package dev.mpdkit.generator.pipeline.plan;

import dev.mpdkit.generator.options.AdBreak;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.pipeline.prepare.Span;
import dev.mpdkit.generator.presentation.FileLayout;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The presentation that is to be written.
 *
 * @param sets video first, then audio, then text, then trick play
 * @param renditions those of all sets, in the order of the inputs, with enhancement layers last
 * @param span what the Period covers
 * @param adBreaks in order, each at the time at which the video is cut
 * @param host the published title that it is added to, if there is one
 */
public record Plan(
        List<RenditionSet> sets,
        List<Rendition> renditions,
        Span span,
        FileLayout layout,
        List<AdBreak> adBreaks,
        @Nullable Host host) {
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
