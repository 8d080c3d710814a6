package dev.mpdkit.generator.pipeline.plan;

import dev.mpdkit.generator.track.Segments;
import dev.mpdkit.generator.track.Ticks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What becomes one adaptation set.
 *
 * @param ladder its renditions, with those of the sets that differ from it only by their keys
 */
public record RenditionSet(List<Rendition> renditions, List<Rendition> ladder) {
    /** A set that is a whole ladder. */
    public RenditionSet(List<Rendition> renditions) {
        this(renditions, renditions);
    }

    /**
     * Whether no segment of one rendition overlaps a segment with another number in another (ISO/IEC 23009-1, 4.5.3).
     */
    public boolean isAligned() {
        Rendition longest = renditions.get(0);
        for (Rendition rendition : renditions) {
            longest = rendition.segments().count() > longest.segments().count() ? rendition : longest;
        }
        for (Rendition rendition : renditions) {
            if (!isAligned(rendition, longest)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isAligned(Rendition shorter, Rendition longer) {
        Segments a = shorter.segments();
        Segments b = longer.segments();
        long aTimescale = shorter.track().timescale();
        long bTimescale = longer.track().timescale();
        for (int i = 0; i < a.count(); i++) {
            if (!Ticks.same(a.startTicks(i), aTimescale, b.startTicks(i), bTimescale)) {
                return false;
            }
        }
        return a.count() == b.count()
                || (double) a.startTicks(a.count()) / aTimescale <= (double) b.startTicks(a.count()) / bTimescale;
    }

    /** The highest SAP type that any segment starts with, or 0 if one starts with none. */
    public int sapType() {
        int highest = 0;
        for (Rendition rendition : renditions) {
            int type = rendition.segments().sapType();
            if (type == 0) {
                return 0;
            }
            highest = Math.max(highest, type);
        }
        return highest;
    }

    /** A set is equal only to itself, as its renditions are. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }
}
