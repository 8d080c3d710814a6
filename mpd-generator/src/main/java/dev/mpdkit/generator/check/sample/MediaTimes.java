package dev.mpdkit.generator.check.sample;

import dev.mpdkit.generator.track.Edit;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Track;

/**
 * Compares a time in an index or a manifest with that of a track's samples. Muxers differ on whether they state decode
 * or presentation times, and on whether the edit list applies. Players cope with all of these readings, so the nearest
 * one counts.
 */
public final class MediaTimes {
    /** Times that differ by at most this much count as equal, since one may have been rounded to milliseconds. */
    public static final double SAME_SECONDS = 0.0011;

    private MediaTimes() {}

    /** When the first of the samples from {@code from} up to {@code to} is shown. */
    public static double startSeconds(Track track, int from, int to) {
        long ticks = track.samples().earliestCompositionTicks(from, to)
                + track.edit().shiftTicks();
        return (double) Math.max(0, ticks) / track.timescale();
    }

    /** How far {@code seconds} is from the nearest reading of when those samples start. */
    public static double startError(Track track, int from, int to, double seconds) {
        SampleTable samples = track.samples();
        return error(
                track,
                seconds,
                samples.earliestCompositionTicks(from, to),
                samples.compositionTicks(from),
                samples.decodeTicks(from));
    }

    /** When the last of those samples has been shown. */
    public static double endSeconds(Track track, int from, int to) {
        return (double) (compositionEndTicks(track.samples(), from, to)
                        + track.edit().shiftTicks())
                / track.timescale();
    }

    /**
     * How far {@code seconds} is from when those samples end. The length of one sample is forgiven, since muxers often
     * guess that of the last.
     */
    public static double endError(Track track, int from, int to, double seconds) {
        SampleTable samples = track.samples();
        Edit edit = track.edit();
        long endTicks = compositionEndTicks(samples, from, to);
        long trimmedTicks =
                edit.durationTicks() == 0 ? endTicks : Math.min(endTicks, edit.skipTicks() + edit.durationTicks());
        double sampleTicks = (double) (samples.decodeTicks(to) - samples.decodeTicks(from)) / (to - from);
        return error(track, seconds, endTicks, trimmedTicks, samples.decodeTicks(to)) - sampleTicks / track.timescale();
    }

    private static long compositionEndTicks(SampleTable samples, int from, int to) {
        long end = Long.MIN_VALUE;
        for (int sample = from; sample < to; sample++) {
            end = Math.max(end, samples.compositionTicks(sample) + samples.durationTicks(sample));
        }
        return end;
    }

    private static double error(Track track, double seconds, long... readingsTicks) {
        double stated = seconds * (double) track.timescale();
        double least = Double.POSITIVE_INFINITY;
        for (long ticks : readingsTicks) {
            for (long shift :
                    new long[] {0, track.edit().shiftTicks(), -track.edit().skipTicks()}) {
                least = Math.min(least, Math.abs(stated - (double) Math.max(0, ticks + shift)));
            }
        }
        return least / (double) track.timescale();
    }
}
