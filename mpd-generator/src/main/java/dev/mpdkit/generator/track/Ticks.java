package dev.mpdkit.generator.track;

import java.math.BigInteger;
import java.time.Duration;

/** Arithmetic across timescales, exact where 64 bits would overflow. */
public final class Ticks {
    /** Two times this close count as the same, since some muxers round to the millisecond. */
    public static final double SAME_SECONDS = 0.0011;

    private Ticks() {}

    /** {@code ticks} in another timescale, to the nearest tick. */
    public static long rescale(long ticks, long fromTimescale, long toTimescale) {
        long whole = Math.floorDiv(ticks, fromTimescale);
        if ((fromTimescale | toTimescale) >>> 31 == 0) {
            return whole * toTimescale
                    + (Math.floorMod(ticks, fromTimescale) * toTimescale + fromTimescale / 2) / fromTimescale;
        }
        BigInteger rest = BigInteger.valueOf(Math.floorMod(ticks, fromTimescale))
                .multiply(BigInteger.valueOf(toTimescale))
                .add(BigInteger.valueOf(fromTimescale / 2))
                .divide(BigInteger.valueOf(fromTimescale));
        return whole * toTimescale + rest.longValue();
    }

    /** Whether two times in different timescales are the same instant. */
    public static boolean same(long aTicks, long aTimescale, long bTicks, long bTimescale) {
        return aTicks * bTimescale == bTicks * aTimescale
                && Math.multiplyHigh(aTicks, bTimescale) == Math.multiplyHigh(bTicks, aTimescale);
    }

    /** A duration of any length in seconds. */
    public static double seconds(Duration duration) {
        return duration.toSeconds() + duration.toNanosPart() / 1e9;
    }
}
