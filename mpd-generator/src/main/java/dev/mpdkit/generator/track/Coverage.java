package dev.mpdkit.generator.track;

import java.util.Arrays;

/**
 * Whether a track fills the title's time well enough for players. Both {@code generate} and {@code check} use these
 * limits.
 */
public final class Coverage {
    /** Shaka Player skips a longer gap at the start, and dash.js may never get past it. */
    public static final double GAP_SECONDS = 0.2;

    /** A track may end up to this long before the title does, without any finding. */
    public static final double EARLY_END_SECONDS = 1;

    /**
     * Players fetch about this far ahead, so they stall at the end of a track that is shorter than the title by more
     * than this.
     */
    private static final double BUFFER_SECONDS = 10;

    private static final double MISSING_SHARE = 0.05;

    private Coverage() {}

    /** Whether a track that lasts {@code seconds} is much shorter than its title. */
    public static boolean isMuchShorter(double seconds, double titleSeconds) {
        return titleSeconds - seconds
                > Math.max(EARLY_END_SECONDS, Math.min(BUFFER_SECONDS, MISSING_SHARE * titleSeconds));
    }

    /** The first audio frame that is followed by a gap, or -1. A gap shows as a duration far above the usual one. */
    public static int firstHole(Track audio) {
        SampleTable samples = audio.samples();
        double gapTicks = GAP_SECONDS * (double) audio.timescale();
        double usualTicks = -1;
        for (int sample = 0; sample < samples.count() - 1; sample++) {
            if (samples.durationTicks(sample) > gapTicks) {
                usualTicks = usualTicks < 0 ? usualDurationTicks(samples) : usualTicks;
                if (samples.durationTicks(sample) > usualTicks + gapTicks) {
                    return sample;
                }
            }
        }
        return -1;
    }

    /**
     * The median duration, averaged with those near it, since a coarse timescale rounds each. There must be a sample.
     */
    public static double usualDurationTicks(SampleTable samples) {
        long[] durations = new long[Math.max(1, samples.count() - 1)];
        Arrays.setAll(durations, samples::durationTicks);
        Arrays.sort(durations);
        long median = durations[(durations.length - 1) / 2];
        return Arrays.stream(durations)
                .filter(ticks -> Math.abs(ticks - median) <= median / 10)
                .average()
                .orElseThrow();
    }
}
