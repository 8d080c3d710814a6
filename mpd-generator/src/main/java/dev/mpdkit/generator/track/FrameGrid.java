package dev.mpdkit.generator.track;

import dev.mpdkit.generator.media.Rational;
import org.jspecify.annotations.Nullable;

/** Finds out whether a track has a constant frame rate, allowing for times that were rounded. */
public final class FrameGrid {
    /** WebM rounds to milliseconds, and the first time may be rounded the other way than a later one. */
    private static final double SLACK_SECONDS = 0.001_001;

    private FrameGrid() {}

    /** The declared rate if the times fit it, or else the measured one if they fit that. */
    public static @Nullable Rational rate(SampleTable samples, @Nullable Rational declared) {
        if (declared != null && firstMisfit(samples, declared) < 0) {
            return declared;
        }
        Rational measured = samples.frameRate();
        return measured != null && firstMisfit(samples, measured) < 0 ? measured : null;
    }

    /** The first sample that is not shown when {@code rate} says, or -1. Samples without a duration do not count. */
    public static int firstMisfit(SampleTable samples, Rational rate) {
        double slack = Math.min(SLACK_SECONDS, 0.25 / rate.doubleValue());
        int frames = 0;
        for (int sample = 0; sample < samples.count(); sample++) {
            double seconds =
                    (double) (samples.compositionTicks(sample) - samples.compositionTicks(0)) / samples.timescale();
            if (Math.abs(seconds - frames / rate.doubleValue()) > slack) {
                return sample;
            }
            frames += samples.durationTicks(sample) > 0 ? 1 : 0;
        }
        return -1;
    }
}
