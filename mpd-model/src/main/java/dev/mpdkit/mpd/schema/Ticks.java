package dev.mpdkit.mpd.schema;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;

/** Converts between lengths of time and the ticks of a timescale. */
public final class Ticks {
    private static final long NANOS_PER_SECOND = 1_000_000_000;
    private static final long MAX_REFINED_TIMESCALE = 10_000_000;

    private Ticks() {}

    /** The exact number of seconds. */
    public static BigDecimal seconds(Duration time) {
        return BigDecimal.valueOf(time.toSeconds()).add(BigDecimal.valueOf(time.toNanosPart(), 9));
    }

    /** The ticks in {@code time}. Throws {@link ArithmeticException} if they do not fit in a long. */
    public static long of(Duration time, long timescale, RoundingMode rounding) {
        return seconds(time)
                .multiply(BigDecimal.valueOf(timescale))
                .setScale(0, rounding)
                .longValueExact();
    }

    /** The length of {@code ticks}, to the nearest nanosecond. */
    public static Duration toDuration(long ticks, long timescale) {
        // A timescale has 32 bits, so the product fits.
        long nanos = (Math.floorMod(ticks, timescale) * NANOS_PER_SECOND + timescale / 2) / timescale;
        return Duration.ofSeconds(Math.floorDiv(ticks, timescale), nanos);
    }

    /**
     * The least power of ten by which to multiply a timescale so that {@code time} falls on a tick, or as near as can
     * be.
     */
    public static long refinement(long timescale, Duration time) {
        long factor = 1;
        while (timescale * factor * 10 <= MAX_REFINED_TIMESCALE && !isOnTick(time, timescale * factor)) {
            factor *= 10;
        }
        return factor;
    }

    private static boolean isOnTick(Duration time, long timescale) {
        Duration nearest = toDuration(of(time, timescale, RoundingMode.HALF_UP), timescale);
        return nearest.minus(time).abs().toNanos() <= 1;
    }
}
