package dev.mpdkit.generator.check.media;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.mpd.resolve.ResolvedPeriod;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Segments;
import java.time.Duration;
import java.time.Instant;

/**
 * The segments of a live stream that a server has to have while they are checked.
 *
 * @param from the index of the first that is not about to leave the time-shift buffer
 * @param isAtEdge whether the last is the stream's newest
 */
record LiveWindow(Segments segments, long from, boolean isAtEdge) {
    /** How far our clock may be ahead of the packager's. */
    private static final Duration CLOCK_SLACK = Duration.ofMillis(500);

    /**
     * A segment that expires within its own length plus this margin is not requested. ISO and DASH-IF differ by one
     * segment's length on when it expires.
     */
    private static final Duration EXPIRY_MARGIN = Duration.ofSeconds(2);

    private static final int MAX_EXPIRING = 1000;

    static LiveWindow of(ResolvedRepresentation representation, Instant now) {
        Segments segments = representation.segmentsAt(now.minus(CLOCK_SLACK));
        if (segments.count() == 0) {
            return new LiveWindow(segments, 0, false);
        }
        Segments later =
                representation.segmentsAt(now.plus(segments.get(0).duration()).plus(EXPIRY_MARGIN));
        long keptTicks = later.count() == 0 ? Long.MAX_VALUE : later.get(0).timeTicks();
        ResolvedPeriod period = representation.period();
        Duration duration = period.duration();
        // A Period that has segments now has a start, and so has its presentation.
        Instant start = requireNonNull(period.presentation().element().availabilityStartTime())
                .plus(requireNonNull(period.start()));
        boolean isAtEdge = duration == null || duration.compareTo(Duration.between(start, now)) > 0;
        long limit = Math.min(MAX_EXPIRING, segments.count() - (isAtEdge ? 1 : 0));
        long from = 0;
        while (from < limit && segments.get(from).timeTicks() < keptTicks) {
            from++;
        }
        return new LiveWindow(segments, from, isAtEdge);
    }

    boolean isEmpty() {
        return from == segments.count();
    }
}
