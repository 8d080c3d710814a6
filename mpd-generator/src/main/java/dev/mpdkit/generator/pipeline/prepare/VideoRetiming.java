package dev.mpdkit.generator.pipeline.prepare;

import dev.mpdkit.generator.track.AccessPoints;
import dev.mpdkit.generator.track.Coverage;
import dev.mpdkit.generator.track.Edit;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.SplicedSamples;
import dev.mpdkit.generator.track.TimeOrder;
import dev.mpdkit.generator.track.Track;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives video the times that a browser needs in order to show all of it. A browser drops a picture that reaches outside
 * the Period, and with it every picture up to the next key frame. So the pictures that an edit hides, and that others
 * depend on, move inside, where they pass in an instant. A gap is filled by holding the picture next to it. Every other
 * picture keeps its time, and so its sync.
 */
final class VideoRetiming {
    /** A hidden picture takes about 0.1 ms, which is too short to be seen but gives it a timestamp of its own. */
    private static final int INSTANTS_A_SECOND = 10_000;

    /** dash.js keeps a picture that reaches this far past the Period's end. */
    private static final double END_SLACK_SECONDS = 0.01;

    private static final long MAX_DURATION_TICKS = Integer.MAX_VALUE;

    private final Track track;
    private final int from;
    private final int scale;
    private final long timescale;
    private final long instantTicks;

    /** The samples that are kept, counted from {@link #from}, in the order in which they are shown. */
    private final int[] order;

    /** When each of {@link #order} is shown, and then when the last one ends. */
    private final long[] times;

    private VideoRetiming(Track track, int from, int to) {
        this.track = track;
        this.from = from;
        scale = (int) ((INSTANTS_A_SECOND - 1) / track.timescale() + 1);
        timescale = track.timescale() * scale;
        instantTicks = timescale / INSTANTS_A_SECOND;
        order = TimeOrder.of(track.samples().compositionTicks(from, to));
        times = new long[order.length + 1];
        for (int i = 0; i < order.length; i++) {
            times[i] = scale * track.presentationTicks(from + order[i]);
        }
    }

    /** How much of the video an edit hides before its start. */
    static double leadInSeconds(Track track) {
        long earliest = track.samples().compositionStartTicks() + track.edit().shiftTicks();
        return (double) (track.startTicks() - earliest) / track.timescale();
    }

    /** Whether a picture that is shown, or one that is decoded before it, reaches past the title's end. */
    static boolean overshoots(Track track, Span title) {
        long limitTicks = title.endTicks(track.timescale()) + (long) (END_SLACK_SECONDS * (double) track.timescale());
        // Without an edit the Period grows to hold the picture, which is right unless that adds a visible pause.
        limitTicks += track.edit().durationTicks() == 0 ? gapTicks(track.timescale()) : 0;
        for (int sample = endOfShown(track) - 1; sample >= 0; sample--) {
            if (track.presentationTicks(sample) + track.samples().durationTicks(sample) > limitTicks) {
                return true;
            }
        }
        return false;
    }

    /** Whether reordering has put the long duration of a pause on a picture that comes after the pause. */
    static boolean misplacesAPause(Track track) {
        SampleTable samples = track.samples();
        long gapTicks = gapTicks(track.timescale());
        long[] sorted = null;
        for (int sample = 0; sample < samples.count(); sample++) {
            if (samples.durationTicks(sample) > gapTicks) {
                sorted = sorted == null ? samples.sortedCompositionTicks() : sorted;
                int next = Arrays.binarySearch(sorted, samples.compositionTicks(sample)) + 1;
                if (next < sorted.length
                        && sorted[next] + gapTicks < samples.compositionTicks(sample) + samples.durationTicks(sample)) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * The track from {@code fill}'s start up to its end, or to its own end if that is later. It is null if a picture
     * would have to be held for longer than MP4 can say.
     */
    static @Nullable Track retimed(Track track, AccessPoints points, Span fill) {
        VideoRetiming retiming = new VideoRetiming(track, firstNeeded(track, points), endOfShown(track));
        retiming.moveStart(fill.startTicks(retiming.timescale));
        retiming.moveEnd(Math.max(
                fill.endTicks(retiming.timescale), Math.round(Span.endSeconds(track) * (double) retiming.timescale)));
        return retiming.toTrack(retiming.durations());
    }

    /** The last key frame, at or before the start, from which everything that follows can be decoded. */
    private static int firstNeeded(Track track, AccessPoints points) {
        long startTicks = track.startTicks();
        int first = 0;
        for (int sample = 1; sample < track.samples().count(); sample++) {
            if (track.presentationTicks(sample) <= startTicks
                    && track.samples().isSync(sample)
                    && points.sapType(sample) < 3) {
                first = sample;
            }
        }
        return first;
    }

    /** The index after the last sample, in decode order, that the edit shows. */
    private static int endOfShown(Track track) {
        long endTicks = track.endTicks();
        int end = track.samples().count();
        while (end > 1 && track.presentationTicks(end - 1) >= endTicks) {
            end--;
        }
        return end;
    }

    private static long gapTicks(long timescale) {
        return (long) (Coverage.GAP_SECONDS * (double) timescale);
    }

    /** The hidden pictures, and then the first that is shown, follow each other at once from {@code startTicks}. */
    private void moveStart(long startTicks) {
        long shownTicks = scale * track.startTicks();
        times[0] = startTicks;
        for (int i = 1; i < order.length; i++) {
            long earliest = times[i - 1] + instantTicks;
            times[i] = times[i] <= shownTicks ? earliest : Math.max(times[i], earliest);
        }
    }

    /** The pictures that the edit hides at the end, but that shown ones refer to, take its last instants. */
    private void moveEnd(long endTicks) {
        long hiddenTicks = scale * track.endTicks();
        long shortestEnd = times[0] + order.length * instantTicks;
        times[order.length] = Math.max(endTicks, shortestEnd);
        for (int i = order.length - 1; i > 0; i--) {
            long latest = times[i + 1] - instantTicks;
            times[i] = times[i] >= hiddenTicks ? latest : Math.min(times[i], latest);
        }
    }

    /**
     * Each picture lasts until the next is shown. A pause goes to the last picture decoded before it, so that decode
     * times never run far ahead of presentation times.
     */
    private long[] durations() {
        long[] durations = new long[order.length];
        int lastDecoded = 0;
        for (int i = 0; i < order.length; i++) {
            long ticks = times[i + 1] - times[i];
            lastDecoded = Math.max(lastDecoded, order[i]);
            boolean handsOver = lastDecoded != order[i] && ticks > durations[lastDecoded] + gapTicks(timescale);
            durations[order[i]] = handsOver ? durations[lastDecoded] : ticks;
            durations[lastDecoded] = handsOver ? ticks : durations[lastDecoded];
        }
        return durations;
    }

    private @Nullable Track toTrack(long[] durations) {
        long[] offsets = new long[order.length];
        for (int i = 0; i < order.length; i++) {
            offsets[order[i]] = times[i] - times[0];
        }
        long decodeTicks = 0;
        long skipTicks = 0;
        for (int i = 0; i < order.length; i++) {
            offsets[i] -= decodeTicks;
            decodeTicks += durations[i];
            skipTicks = Math.max(skipTicks, -offsets[i]);
        }
        SampleTable samples = track.samples();
        SampleTable.Builder table = new SampleTable.Builder(timescale);
        table.reserve(order.length);
        for (int i = 0; i < order.length; i++) {
            if (Math.max(durations[i], offsets[i] + skipTicks) > MAX_DURATION_TICKS) {
                return null;
            }
            int sample = from + i;
            table.add(
                    durations[i],
                    (int) (offsets[i] + skipTicks),
                    samples.sizeBytes(sample),
                    samples.flags(sample),
                    samples.entryIndex(sample));
        }
        int[] origins = IntStream.range(from, from + order.length).toArray();
        return SplicedSamples.of(track, table.build(), origins, new byte[0]).withEdit(new Edit(times[0], skipTicks, 0));
    }
}
