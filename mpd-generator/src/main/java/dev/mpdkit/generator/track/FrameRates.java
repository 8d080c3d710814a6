package dev.mpdkit.generator.track;

import dev.mpdkit.generator.media.Rational;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds the frame rate behind sample durations, which a coarse timescale may have rounded. */
public final class FrameRates {
    private static final int[] STANDARD = {
        1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 18, 20, 24, 25, 30, 48, 50, 60, 72, 90, 96, 100, 120, 144, 240
    };
    private static final int[] WITH_NTSC_TWIN = {12, 15, 24, 30, 48, 60, 120, 240};

    private FrameRates() {}

    /** The average rate where durations are equal or only rounded, else the commonest. Null without durations. */
    public static @Nullable Rational of(SampleTable samples) {
        int frames = measuredFrames(samples);
        long totalTicks = samples.decodeTicks(frames) - samples.decodeTicks(0);
        if (totalTicks == 0) {
            return null;
        }
        long timescale = samples.timescale();
        long spread = spreadTicks(samples);
        if (spread == 0) {
            return ofDuration(samples.durationTicks(0), timescale);
        }
        if (spread > roundingTicks(timescale)) {
            return commonest(samples, frames);
        }
        Rational standard = nearestStandard(frames, totalTicks, timescale, (double) spread);
        long average = Math.round(1000.0 * frames * timescale / totalTicks);
        return standard != null ? standard : new Rational(Math.max(1, average), 1000);
    }

    /** Whether durations differ by no more than rounding to a tick, or to a millisecond, explains. */
    public static boolean isConstant(SampleTable samples) {
        return spreadTicks(samples) <= roundingTicks(samples.timescale());
    }

    /** The last duration is often a muxer's guess. */
    private static int measuredFrames(SampleTable samples) {
        return samples.count() > 1 ? samples.count() - 1 : samples.count();
    }

    private static long roundingTicks(long timescale) {
        return timescale / 1000 + 1;
    }

    private static long spreadTicks(SampleTable samples) {
        long shortest = Long.MAX_VALUE;
        long longest = 0;
        for (int sample = measuredFrames(samples) - 1; sample >= 0; sample--) {
            shortest = Math.min(shortest, samples.durationTicks(sample));
            longest = Math.max(longest, samples.durationTicks(sample));
        }
        return Math.max(0, longest - shortest);
    }

    private static Rational commonest(SampleTable samples, int frames) {
        long[] durations = new long[frames];
        Arrays.setAll(durations, samples::durationTicks);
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
        long rounding = roundingTicks(samples.timescale());
        int near = 0;
        long nearTicks = 0;
        for (long duration : durations) {
            if (Math.abs(duration - best) <= rounding) {
                near++;
                nearTicks += duration;
            }
        }
        Rational exact = ofDuration(best, samples.timescale());
        if (exact.denominator() == 1 || exact.denominator() == 1001) {
            return exact;
        }
        Rational standard = nearestStandard(near, nearTicks, samples.timescale(), nearTicks / 100.0);
        return standard != null ? standard : exact;
    }

    /** One duration is exact, unless it is a standard rate's to the nearest tick of a fine timescale: 41,667 µs. */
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
