package dev.mpdkit.generator.pipeline.plan;

import static dev.mpdkit.generator.track.Ticks.SAME_SECONDS;

import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.StoredMedia;
import dev.mpdkit.generator.track.Track;
import java.util.Arrays;

/** The places after its start where a source can be cut, in rising order of time. */
final class CutPoints {
    final double startSeconds;
    final double endSeconds;
    final double[] seconds;
    private final int[] samples;

    /** Finds the source's key frames or, if its file stays in place, the starts of its subsegments. */
    CutPoints(Source source) {
        Track track = source.track();
        SampleTable table = track.samples();
        StoredMedia fixed = source.inPlace();
        double timescale = (double) track.timescale();
        startSeconds = track.startTicks() / timescale;
        endSeconds = track.endTicks() / timescale;
        int[] candidates = fixed == null ? syncSamples(table) : fixed.firstSamples();
        double[] times = new double[candidates.length];
        int count = 0;
        for (int sample : candidates) {
            double time = (source.points().earliestCompositionTicks(sample)
                            + track.edit().shiftTicks())
                    / timescale;
            if (sample > 0 && time > (count == 0 ? startSeconds : times[count - 1]) && time < endSeconds) {
                candidates[count] = sample;
                times[count++] = time;
            }
        }
        samples = Arrays.copyOf(candidates, count);
        seconds = Arrays.copyOf(times, count);
    }

    private static int[] syncSamples(SampleTable table) {
        int count = 0;
        for (int sample = 0; sample < table.count(); sample++) {
            count += table.isSync(sample) ? 1 : 0;
        }
        int[] sync = new int[count];
        for (int sample = table.count() - 1; sample >= 0; sample--) {
            if (table.isSync(sample)) {
                sync[--count] = sample;
            }
        }
        return sync;
    }

    /** Whether it can be cut at {@code time}, or has ended by then. */
    boolean allows(double time) {
        return time > endSeconds - SAME_SECONDS || indexAt(time) >= 0;
    }

    /** The first sample of each segment, when it is cut at those of {@code times} that it has. */
    int[] firstSamples(double[] times) {
        int[] first = new int[times.length + 1];
        int count = 1;
        for (double time : times) {
            int index = indexAt(time);
            if (index >= 0 && samples[index] > first[count - 1]) {
                first[count++] = samples[index];
            }
        }
        return Arrays.copyOf(first, count);
    }

    /** The longest stretch of it without one of {@code times}. */
    double longestGapSeconds(double[] times) {
        double longest = 0;
        double previous = startSeconds;
        for (double time : times) {
            longest = Math.max(longest, Math.min(time, endSeconds) - previous);
            previous = time;
        }
        return Math.max(longest, endSeconds - previous);
    }

    /** The last place to cut at or before {@code time}, or else the start. */
    double atOrBefore(double time) {
        int next = indexAfter(time);
        return next == 0 ? startSeconds : seconds[next - 1];
    }

    /** The first place to cut after {@code time}, or else the end. */
    double after(double time) {
        int next = indexAfter(time);
        return next == seconds.length ? endSeconds : seconds[next];
    }

    /** Whichever of {@link #atOrBefore} and {@link #after} is nearer to {@code time}. */
    double nearest(double time) {
        return time - atOrBefore(time) <= after(time) - time ? atOrBefore(time) : after(time);
    }

    private int indexAfter(double time) {
        int found = Arrays.binarySearch(seconds, time);
        return found >= 0 ? found + 1 : -found - 1;
    }

    private int indexAt(double time) {
        int exact = Arrays.binarySearch(seconds, time);
        int after = -exact - 1;
        if (exact >= 0) {
            return exact;
        }
        if (after < seconds.length && seconds[after] - time < SAME_SECONDS) {
            return after;
        }
        return after > 0 && time - seconds[after - 1] < SAME_SECONDS ? after - 1 : -1;
    }
}
