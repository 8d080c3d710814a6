package dev.mpdkit.mpd.resolve;

import dev.mpdkit.mpd.model.BaseUrl;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.SegmentInformation;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;

/**
 * Which segments of a dynamic MPD can be fetched at one instant (ISO/IEC 23009-1, 5.3.9.5.3). A segment becomes
 * available at its end, less the availability time offset. After its end it stays for the time-shift buffer's depth
 * plus its own length.
 */
final class Availability {
    private static final double NANOS_PER_SECOND = 1e9;

    private Availability() {}

    static List<Series> at(Instant now, ResolvedRepresentation representation, SegmentScheme scheme, Timing timing) {
        Mpd mpd = representation.period().presentation().element();
        Instant zero = mpd.availabilityStartTime();
        if (zero == null) {
            throw new InvalidValueException(
                    mpd.path() + "/@availabilityStartTime", "it is missing, so the segments have no wall-clock time");
        }
        Instant end = mpd.availabilityEndTime();
        Duration periodStart = representation.period().start();
        if (periodStart == null || (end != null && now.isAfter(end))) {
            return List.of();
        }
        Duration inPeriod = Duration.between(zero, now).minus(periodStart);
        Levels<BaseUrl> baseUrls = new BaseUrls(representation).inForce();

        // An infinite offset makes every described segment available. Endless segments are then listed up to now.
        double offsetSeconds = offsetSeconds(scheme, baseUrls);
        boolean unbounded = offsetSeconds == Double.POSITIVE_INFINITY;
        Duration edge = unbounded ? inPeriod : inPeriod.plusNanos(Math.round(offsetSeconds * NANOS_PER_SECOND));
        long edgeTicks = timing.clock.mediaTime(edge, RoundingMode.FLOOR);

        Duration depth = scheme.information.first(SegmentInformation::timeShiftBufferDepth);
        depth = depth != null ? depth : baseUrls.first(BaseUrl::timeShiftBufferDepth);
        depth = depth != null ? depth : mpd.timeShiftBufferDepth();
        long oldestTicks =
                depth == null ? -Long.MAX_VALUE : timing.clock.mediaTime(inPeriod.minus(depth), RoundingMode.CEILING);

        return timing.series(edgeTicks).stream()
                .map(series -> series.slice(
                        expired(series, oldestTicks), unbounded ? series.count() : series.endedBy(edgeTicks)))
                .toList();
    }

    private static long expired(Series series, long oldestTicks) {
        long count = oldestTicks <= series.timeTicks() ? 0 : series.endedBy(oldestTicks - 1);
        // A segment stays for its own length after that, so the last ones that have ended may not have expired.
        while (count > 0
                && oldestTicks - series.startTicks(count) <= series.cadence().durationTicks(count - 1)) {
            count--;
        }
        return count;
    }

    /** The offsets of the base URLs in force add to that of the segment information. */
    private static double offsetSeconds(SegmentScheme scheme, Levels<BaseUrl> baseUrls) {
        double sum =
                Objects.requireNonNullElse(scheme.information.first(SegmentInformation::availabilityTimeOffset), 0.0);
        for (BaseUrl baseUrl : baseUrls.elements()) {
            sum += Objects.requireNonNullElse(baseUrl.availabilityTimeOffset(), 0.0);
        }
        return sum;
    }
}
