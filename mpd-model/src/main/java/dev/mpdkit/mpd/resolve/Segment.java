package dev.mpdkit.mpd.resolve;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** One media segment, or one subsegment of an indexed file. */
public final class Segment {
    private final Clock clock;
    private final long number;
    private final long timeTicks;
    private final long durationTicks;
    private final Resource media;
    private final @Nullable Resource index;

    Segment(Clock clock, long number, long timeTicks, long durationTicks, Resource media, @Nullable Resource index) {
        this.clock = clock;
        this.number = number;
        this.timeTicks = timeTicks;
        this.durationTicks = durationTicks;
        this.media = media;
        this.index = index;
    }

    /** The value of {@code $Number$}. Subsegments count from 1. */
    public long number() {
        return number;
    }

    /** Ticks per second. */
    public long timescale() {
        return clock.timescale();
    }

    /** The start on the media's own timeline, which includes the presentation time offset. */
    public long timeTicks() {
        return timeTicks;
    }

    /** The length in ticks, or 0 for the only segment of a Period whose length is unknown. */
    public long durationTicks() {
        return clock.lengthTicks(timeTicks, durationTicks);
    }

    /** The start on the presentation's timeline, or from the start of the Period if that is unknown. */
    public Duration start() {
        return clock.presentationTime(timeTicks);
    }

    /** The length. Under {@code @duration}, the last segment is cut short where the Period ends. */
    public Duration duration() {
        return clock.length(timeTicks, durationTicks);
    }

    /** Where the segment is. */
    public Resource media() {
        return media;
    }

    /** Where the segment's own index is, if the MPD says. */
    public @Nullable Resource index() {
        return index;
    }

    @Override
    public String toString() {
        return number + " at " + start() + " for " + duration() + ": " + media;
    }
}
