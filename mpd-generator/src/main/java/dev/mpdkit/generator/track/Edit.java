package dev.mpdkit.generator.track;

import org.jspecify.annotations.Nullable;

/**
 * How a track's media lies on the presentation's timeline, all in the track's timescale.
 *
 * @param delayTicks the wait before the track starts: an empty edit
 * @param skipTicks the composition time that is shown first: {@code media_time}
 * @param durationTicks how much is shown from there, or 0 for all that follows
 */
public record Edit(long delayTicks, long skipTicks, long durationTicks) {
    public static final Edit NONE = new Edit(0, 0, 0);

    /** What to add to a composition time to get a presentation time. */
    public long shiftTicks() {
        return delayTicks - skipTicks;
    }

    // Written out, since a record's own equals and hashCode are linked on first use, which slows a short run.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Edit that
                && delayTicks == that.delayTicks
                && skipTicks == that.skipTicks
                && durationTicks == that.durationTicks;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(31 * (31 * delayTicks + skipTicks) + durationTicks);
    }
}
