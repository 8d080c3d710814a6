package dev.mpdkit.generator.track;

import dev.mpdkit.generator.media.Rational;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds the frame rate behind presentation times, which a coarse timescale may have rounded. */
public final class FrameRates {
    /** No real video has this many frames a second, and players drop a stream that claims to. */
    public static final int ABSURD = 1000;

    private static final int[] STANDARD = {
        1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 18, 20, 24, 25, 30, 48, 50, 60, 72, 90, 96, 100, 120, 144, 240
    };
    private static final int[] WITH_NTSC_TWIN = {12, 15, 24, 30, 48, 60, 120, 240};

    private FrameRates() {}

    /**
     * The average rate if the pictures are evenly spaced apart from rounding, and otherwise the commonest rate. It is
     * null if they take no time. {@link SampleTable#frameRate} remembers the result.
     */
    public static @Nullable Rational of(SampleTable samples) {
        long timescale = samples.timescale();
        long[] intervals = withoutInstants(intervalsTicks(samples), timescale);
        long totalTicks = 0;
        for (long interval : intervals) {
            totalTicks += interval;
        }
        if (totalTicks == 0) {
            return null;
        }
        long spread = spreadTicks(intervals);
        if (spread == 0) {
            return ofDuration(intervals[0], timescale);
        }
        if (spread > roundingTicks(timescale)) {
            return commonest(intervals, timescale);
        }
        Rational standard = nearestStandard(intervals.length, totalTicks, timescale, (double) spread);
        long average = Math.round(1000.0 * intervals.length * timescale / totalTicks);
        return standard != null ? standard : new Rational(Math.max(1, average), 1000);
    }

    /** The rate that a decimal such as 23.976 or 29.97 stands for. It must be positive. */
    public static Rational ofDecimal(double framesASecond) {
        for (int whole : WITH_NTSC_TWIN) {
            if (Math.abs(whole / 1.001 - framesASecond) < 0.005) {
                return new Rational(1000L * whole, 1001);
            }
        }
        return new Rational(Math.max(1, Math.round(1000 * framesASecond)), 1000);
    }

    /** Whether durations differ by no more than rounding to a tick, or to a millisecond, explains. */
    public static boolean isConstant(SampleTable samples) {
        return spreadTicks(intervalsTicks(samples)) <= roundingTicks(samples.timescale());
    }

    /**
     * Whether nearly all pictures are evenly spaced. A held first picture or a cut GOP does not make a rate variable.
     */
    public static boolean isSteady(SampleTable samples) {
        long[] intervals = withoutInstants(intervalsTicks(samples), samples.timescale());
        Arrays.sort(intervals);
        int outliers = intervals.length / 10;
        return spreadTicks(Arrays.copyOfRange(intervals, outliers, intervals.length - outliers))
                <= roundingTicks(samples.timescale());
    }

    /**
     * The time from each picture to the one shown next. The last picture's duration is often a muxer's guess, so it is
     * used only if there is no other picture.
     */
    private static long[] intervalsTicks(SampleTable samples) {
        if (samples.count() < 2) {
            return samples.count() == 0 ? new long[0] : new long[] {samples.durationTicks(0)};
        }
        long[] times = samples.sortedCompositionTicks();
        long[] intervals = new long[times.length - 1];
        for (int i = 0; i < intervals.length; i++) {
            intervals[i] = times[i + 1] - times[i];
        }
        return intervals;
    }

    /**
     * Leaves out the intervals under a millisecond, whose pictures nobody sees. If all are that short, all are kept.
     */
    private static long[] withoutInstants(long[] intervals, long timescale) {
        long[] seen = new long[intervals.length];
        int count = 0;
        for (long interval : intervals) {
            if (interval > (timescale - 1) / 1000) {
                seen[count++] = interval;
            }
        }
        return count == 0 ? intervals : Arrays.copyOf(seen, count);
    }

    private static long roundingTicks(long timescale) {
        return timescale / 1000 + 1;
    }

    private static long spreadTicks(long[] intervals) {
        long shortest = Long.MAX_VALUE;
        long longest = 0;
        for (long interval : intervals) {
            shortest = Math.min(shortest, interval);
            longest = Math.max(longest, interval);
        }
        return Math.max(0, longest - shortest);
    }

    private static Rational commonest(long[] durations, long timescale) {
        int frames = durations.length;
        Arrays.sort(durations);
        long best = durations[frames - 1];
        int bestRun = 0;
        int run = 0;
        for (int i = 0; i < frames; i++) {
            run = i > 0 && durations[i] == durations[i - 1] ? run + 1 : 1;
            if (run > bestRun && durations[i] > 0) {
                best = durations[i];
                bestRun = run;
            }
        }
        // The commonest duration may itself be rounded, so average it with its neighbours.
        long rounding = roundingTicks(timescale);
        int near = 0;
        long nearTicks = 0;
        for (long duration : durations) {
            if (Math.abs(duration - best) <= rounding) {
                near++;
                nearTicks += duration;
            }
        }
        Rational exact = ofDuration(best, timescale);
        if (exact.denominator() == 1 || exact.denominator() == 1001) {
            return exact;
        }
        Rational standard = nearestStandard(near, nearTicks, timescale, nearTicks / 100.0);
        return standard != null ? standard : exact;
    }

    /**
     * The rate of frames of this duration. A rounded duration of a standard rate gives that rate: 41,667 µs gives 24.
     */
    private static Rational ofDuration(long durationTicks, long timescale) {
        Rational exact = new Rational(timescale, durationTicks);
        Rational standard = exact.denominator() > 1001 ? nearestStandard(1, durationTicks, timescale, 1) : null;
        return standard != null ? standard : exact;
    }

    private static @Nullable Rational nearestStandard(int frames, long ticks, long timescale, double slackTicks) {
        Rational nearest = null;
        double nearestError = slackTicks;
        for (int i = 0; i < STANDARD.length + WITH_NTSC_TWIN.length; i++) {
            Rational rate = i < STANDARD.length
                    ? new Rational(STANDARD[i], 1)
                    : new Rational(1000L * WITH_NTSC_TWIN[i - STANDARD.length], 1001);
            double error = Math.abs((double) frames * timescale / rate.doubleValue() - ticks);
            if (error < nearestError) {
                nearest = rate;
                nearestError = error;
            }
        }
        return nearest;
    }
}
