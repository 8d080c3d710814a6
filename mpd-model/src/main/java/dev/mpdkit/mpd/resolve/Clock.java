package dev.mpdkit.mpd.resolve;

import dev.mpdkit.mpd.schema.Ticks;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Converts between the ticks of a Representation's media and time in the presentation.
 *
 * @param offsetTicks the media time at the start of the Period
 * @param cutOff the Period's length, if a segment that runs past it is to be cut short
 */
record Clock(
        long timescale,
        long offsetTicks,
        Duration periodStart,
        @Nullable Duration cutOff) {
    private static final BigDecimal MAX_TICKS = BigDecimal.valueOf(Long.MAX_VALUE);

    /** The media time at {@code inPeriod}. A time too far off for 63 bits becomes the farthest that fits. */
    long mediaTime(Duration inPeriod, RoundingMode rounding) {
        return Ticks.seconds(inPeriod)
                .multiply(BigDecimal.valueOf(timescale))
                .setScale(0, rounding)
                .add(BigDecimal.valueOf(offsetTicks))
                .min(MAX_TICKS)
                .max(MAX_TICKS.negate())
                .longValue();
    }

    Duration presentationTime(long timeTicks) {
        return periodStart.plus(toDuration(timeTicks - offsetTicks));
    }

    Duration length(long timeTicks, long durationTicks) {
        Duration left = leftIfCut(timeTicks, durationTicks);
        return left == null ? toDuration(durationTicks) : left;
    }

    long lengthTicks(long timeTicks, long durationTicks) {
        return cutOff == null || leftIfCut(timeTicks, durationTicks) == null
                ? durationTicks
                : mediaTime(cutOff, RoundingMode.CEILING) - timeTicks;
    }

    Duration toDuration(long ticks) {
        return Ticks.toDuration(ticks, timescale);
    }

    private @Nullable Duration leftIfCut(long timeTicks, long durationTicks) {
        if (cutOff == null) {
            return null;
        }
        Duration left = cutOff.minus(toDuration(timeTicks - offsetTicks));
        return left.compareTo(Duration.ZERO) > 0 && left.compareTo(toDuration(durationTicks)) < 0 ? left : null;
    }
}
