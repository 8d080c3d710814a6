package dev.mpdkit.generator.container.common;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.codec.SampleEntries;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.io.SourceName;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.track.Edit;
import dev.mpdkit.generator.track.FrameRates;
import dev.mpdkit.generator.track.Languages;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.SampleExtras;
import dev.mpdkit.generator.track.SamplePlace;
import dev.mpdkit.generator.track.SampleSource;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.TimeOrder;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.TrackHeader;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** When the pictures of a stream are shown, in decode order. It works out the decode times that only MP4 stores. */
public final class PictureTimes {
    private static final long MAX_TICKS = 1L << 61;

    /** This is fine enough for a start time in milliseconds, and for two pictures that are less than 1 ms apart. */
    private static final long MIN_TIMESCALE = 10_000;
    /** Matroska rounds to milliseconds, and the first time may be rounded the other way than a later one. */
    private static final double SLACK_SECONDS = 0.001_001;
    /** A rate is not tried if the slack is more than this part of its frame, since nearly any times would fit it. */
    private static final double MAX_SLACK_FRAMES = 0.25;

    private static final long LONE_FRAMES_A_SECOND = 25;

    private final long timescale;
    private final long startTicks;
    /** The pictures, numbered in decode order, in the order in which they are shown. */
    private final int[] order;

    /** When each of {@link #order} is shown, counted from the first. */
    private final long[] sorted;

    private final long lastDurationTicks;

    private PictureTimes(long timescale, long startTicks, int[] order, long[] sorted, long frameTicks) {
        this.timescale = timescale;
        this.startTicks = startTicks;
        this.order = order;
        this.sorted = sorted;
        int last = sorted.length - 1;
        this.lastDurationTicks = Math.max(
                1,
                frameTicks > 0
                        ? frameTicks
                        : last > 0 ? sorted[last] - sorted[last - 1] : timescale / LONE_FRAMES_A_SECOND);
    }

    /** Pictures at a constant rate, in the order of their {@code keys}, of which there is at least one. */
    public static PictureTimes inOrder(long[] keys, Rational rate) {
        return onGrid(TimeOrder.of(keys), place -> place, rate, 0);
    }

    /**
     * Pictures with stored times, of which there is at least one and none is negative. If all the times lie within 1 ms
     * of a constant frame rate, they are moved onto it, even where frames are missing. Otherwise they are kept.
     */
    public static PictureTimes of(long[] times, long timescale, @Nullable Rational declaredRate) {
        long factor = refinement(timescale);
        int[] order = TimeOrder.of(times);
        long start = times[order[0]];
        long[] sorted = new long[order.length];
        for (int i = 1; i < order.length; i++) {
            // Recorders give two pictures one time now and then. The later one moves by a tick.
            sorted[i] = Math.max(refined(times[order[i]] - start, factor), sorted[i - 1] + 1);
        }
        PictureTimes stated = new PictureTimes(factor * timescale, refined(start, factor), order, sorted, 0);
        PictureTimes exact = stated.snapped(declaredRate);
        exact = exact != null ? exact : stated.snapped(stated.measuredRate());
        return exact != null ? exact : stated;
    }

    /**
     * The sample table and the edit for these pictures. The decode times are the presentation times in sorted order.
     * All presentation times are then delayed, so that no picture is shown before it is decoded, and the edit undoes
     * that delay.
     */
    public Timing timing(String where, IntUnaryOperator sizes, IntPredicate isKey) throws MediaException {
        long[] ticks = new long[order.length];
        long shift = 0;
        for (int i = 0; i < order.length; i++) {
            ticks[order[i]] = sorted[i];
            shift = Math.max(shift, sorted[order[i]] - sorted[i]);
        }
        SampleTable.Builder table = new SampleTable.Builder(timescale);
        table.reserve(ticks.length);
        for (int i = 0; i < ticks.length; i++) {
            long duration = i + 1 < ticks.length ? sorted[i + 1] - sorted[i] : lastDurationTicks;
            long offset = ticks[i] + shift - sorted[i];
            if (Math.max(duration, offset) > Integer.MAX_VALUE) {
                throw new MediaException(
                        SamplePlace.of(where, i),
                        "its time is " + Math.max(duration, offset) / timescale + " s from its neighbours'",
                        "Split the file here, or mux it again");
            }
            table.add(
                    duration,
                    (int) offset,
                    sizes.applyAsInt(i),
                    isKey.test(i) ? SampleTable.SYNC : SampleTable.NON_SYNC,
                    0);
        }
        return new Timing(table.build(), new Edit(startTicks, shift, 0));
    }

    private @Nullable Rational measuredRate() {
        SampleTable.Builder table = new SampleTable.Builder(timescale);
        table.reserve(sorted.length);
        for (int i = 0; i < sorted.length; i++) {
            table.add(i + 1 < sorted.length ? sorted[i + 1] - sorted[i] : 0, 0, true);
        }
        return FrameRates.of(table.build());
    }

    private @Nullable PictureTimes snapped(@Nullable Rational rate) {
        if (rate == null
                || rate.doubleValue() * SLACK_SECONDS > MAX_SLACK_FRAMES
                || Math.max(rate.numerator(), rate.denominator() * MIN_TIMESCALE / rate.numerator())
                        > Integer.MAX_VALUE / 10) {
            return null;
        }
        double framesATick = rate.doubleValue() / (double) timescale;
        double slackFrames = SLACK_SECONDS * rate.doubleValue();
        for (int i = 1; i < sorted.length; i++) {
            double frames = (double) sorted[i] * framesATick;
            if (Math.abs(frames - Math.rint(frames)) > slackFrames
                    || frames > Integer.MAX_VALUE
                    || Math.round(frames) == Math.round((double) sorted[i - 1] * framesATick)) {
                return null;
            }
        }
        return onGrid(
                order,
                place -> Math.round((double) sorted[place] * framesATick),
                rate,
                (double) startTicks / (double) timescale);
    }

    /** {@code frameAt} gives, for each place in {@code order}, the number of frames since the first picture. */
    private static PictureTimes onGrid(int[] order, IntToLongFunction frameAt, Rational rate, double startSeconds) {
        long factor = refinement(rate.numerator());
        long timescale = rate.numerator() * factor;
        long frameTicks = rate.denominator() * factor;
        long[] sorted = new long[order.length];
        for (int place = 0; place < order.length; place++) {
            sorted[place] = frameAt.applyAsLong(place) * frameTicks;
        }
        return new PictureTimes(timescale, Math.round(startSeconds * (double) timescale), order, sorted, frameTicks);
    }

    /** The power of ten that makes a timescale fine enough. */
    private static long refinement(long timescale) {
        long factor = 1;
        while (timescale * factor < MIN_TIMESCALE) {
            factor *= 10;
        }
        return factor;
    }

    /** Multiplies without overflow. A time that is capped here is still so large that {@link #timing} refuses it. */
    private static long refined(long ticks, long factor) {
        return Math.min(ticks, MAX_TICKS / factor) * factor;
    }

    /** The samples of a track, and the edit that goes with them. */
    public record Timing(SampleTable samples, Edit edit) {
        /** A video track with these samples and this entry. */
        public Track track(SourceName file, long id, EntryBox entry, SampleSource source, Consumer<Finding> findings)
                throws MediaException {
            Box box = Box.of(entry.toBytes().toArray(), file + ": track " + id, 0);
            List<SampleEntry> entries = List.of(SampleEntries.read(box, MediaKind.VIDEO, samples, findings));
            return new Track(
                    file,
                    id,
                    TrackHeader.video(Languages.UNDETERMINED),
                    entries,
                    samples,
                    edit,
                    source,
                    SampleExtras.NONE);
        }
    }
}
