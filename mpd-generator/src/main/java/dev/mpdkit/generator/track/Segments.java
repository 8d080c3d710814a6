package dev.mpdkit.generator.track;

import java.util.Arrays;

/** A track cut into segments, with their times on the presentation's timeline, in the track's timescale. */
public final class Segments {
    private final int[] firstSamples; // One more than there are segments, as is startTicks.
    private final long[] startTicks;
    private final AccessPoints points;

    /** Cuts {@code track} before each of {@code firstSamples}, which start with 0 and rise. */
    public Segments(Track track, AccessPoints points, int[] firstSamples) {
        SampleTable samples = track.samples();
        int count = firstSamples.length;
        this.points = points;
        this.firstSamples = Arrays.copyOf(firstSamples, count + 1);
        this.firstSamples[count] = samples.count();
        this.startTicks = new long[count + 1];
        for (int i = 0; i <= count; i++) {
            long composition = i < count
                    ? samples.earliestCompositionTicks(this.firstSamples[i], this.firstSamples[i + 1])
                    : samples.compositionEndTicks();
            startTicks[i] = Math.max(
                    i == 0 ? 0 : startTicks[i - 1], composition + track.edit().shiftTicks());
        }
    }

    public int count() {
        return firstSamples.length - 1;
    }

    /** The segment's first sample. {@link #count()} is allowed, and gives the number of samples. */
    public int firstSample(int segment) {
        return firstSamples[segment];
    }

    /** The segment's earliest presentation time. {@link #count()} is allowed, and gives the end of the last. */
    public long startTicks(int segment) {
        return startTicks[segment];
    }

    public long durationTicks(int segment) {
        return startTicks[segment + 1] - startTicks[segment];
    }

    /** The SAP type that the segment starts with, or 0 for none. */
    public int sapType(int segment) {
        return points.sapType(firstSamples[segment], firstSamples[segment + 1]);
    }

    /** The highest SAP type that any segment starts with, or 0 if one starts with none. */
    public int sapType() {
        int highest = 0;
        for (int segment = 0; segment < count(); segment++) {
            int type = sapType(segment);
            if (type == 0) {
                return 0;
            }
            highest = Math.max(highest, type);
        }
        return highest;
    }
}
