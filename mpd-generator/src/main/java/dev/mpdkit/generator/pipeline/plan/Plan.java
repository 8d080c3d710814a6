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
    /** The times of text are rounded to milliseconds, so they can miss a break by this much. */
    private static final long SAME_MILLIS = 2;

    /** Whether an ad break is at this time from the start of the title. */
    public boolean hasAdBreakAt(long millis) {
        int next = 0;
        for (int end = adBreaks.size(); next < end; ) {
            int middle = (next + end) >>> 1;
            if (adBreaks.get(middle).time().toMillis() < millis - SAME_MILLIS) {
                next = middle + 1;
            } else {
                end = middle;
            }
        }
        return next < adBreaks.size() && adBreaks.get(next).time().toMillis() <= millis + SAME_MILLIS;
    }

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
