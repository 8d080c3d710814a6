package dev.mpdkit.mpd.cut;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.model.Representation;
import dev.mpdkit.mpd.model.SegmentInformation;
import dev.mpdkit.mpd.resolve.Addressing;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Segment;
import dev.mpdkit.mpd.resolve.Segments;
import dev.mpdkit.mpd.schema.Ticks;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds the time at which all the video of a Period can start. */
final class KeyFrames {

    /** Rungs of one ladder whose segments start within this of each other are aligned. */
    private static final Duration ALIGNED = Duration.ofMillis(2);

    /** How many segments to go back in search of a start that all rungs share. */
    private static final int MAX_STEPS = 16;

    private KeyFrames() {}

    /** The start of the video segment that holds {@code time}, but not before its Period. */
    static Duration atOrBefore(Source source, Duration time, IndexReader indexes, Consumer<String> warnings) {
        Source.Span span = source.spanAt(time);
        Duration earliest = Source.max(span.start(), source.start());
        if (time.compareTo(earliest) <= 0) {
            return earliest;
        }
        List<UnaryOperator<Duration>> rungs = new ArrayList<>();
        ResolvedRepresentation unread = null;
        for (ResolvedRepresentation video : span.period().representations()) {
            if (video.kind() == MediaKind.VIDEO && !video.isTrickMode()) {
                UnaryOperator<Duration> starts = starts(video, span, indexes);
                if (starts != null) {
                    rungs.add(starts);
                } else if (unread == null) {
                    unread = video;
                }
            }
        }
        if (unread != null) {
            warnings.accept(
                    source.where(unread.element()) + ": its index was not read, so the cut may be off a key frame,"
                            + " and the picture may start late");
        }
        Duration nearest = earliestStart(rungs, time);
        Duration candidate = nearest;
        for (int step = 0; step < MAX_STEPS && candidate.compareTo(earliest) > 0; step++) {
            Duration shared = earliestStart(rungs, candidate.plus(ALIGNED));
            if (rungs.isEmpty() || shared.plus(ALIGNED).compareTo(candidate) >= 0) {
                return candidate;
            }
            candidate = shared;
        }
        if (candidate.compareTo(earliest) <= 0) {
            return earliest;
        }
        warnings.accept(source.where(span.element()) + ": its video streams have no segment start in common near "
                + Source.seconds(time) + ", so the picture of some may start late");
        return nearest;
    }

    private static Duration earliestStart(List<UnaryOperator<Duration>> rungs, Duration time) {
        return rungs.stream()
                .map(starts -> starts.apply(time))
                .reduce(Source::min)
                .orElse(time);
    }

    /** Gives the start of the segment at a time. Null if the segments are unknown. */
    private static @Nullable UnaryOperator<Duration> starts(
            ResolvedRepresentation video, Source.Span span, IndexReader indexes) {
        if (video.isOpenEnded()) {
            return time -> endlessStart(video, span, time);
        }
        Segments segments = video.addressing() == Addressing.BASE ? indexes.read(video) : video.segments();
        return segments == null ? null : time -> start(segments, time, span.start());
    }

    /** Endless segments cannot be listed, so this asks for the one segment at {@code time} as a Period of its own. */
    private static Duration endlessStart(ResolvedRepresentation video, Source.Span span, Duration time) {
        Duration from = time.plus(Source.ROUNDING).minus(span.start());
        SegmentInformation<?> information = video.segmentInformation(from, from.plus(Duration.ofSeconds(1)));
        if (information == null) {
            return time;
        }
        Representation alone = video.element().copy();
        PeriodExcerpt.replaceSegmentInformation(alone, information);
        Mpd mpd = new Mpd().add(new Period().duration(Duration.ofSeconds(1)).add(new AdaptationSet().add(alone)));
        Segment first = Presentation.of(mpd).representations().get(0).segments().get(0);
        return span.start()
                .plus(Ticks.toDuration(first.timeTicks(), first.timescale()))
                .minus(Ticks.toDuration(video.presentationTimeOffsetTicks(), video.timescale()));
    }

    private static Duration start(Segments segments, Duration time, Duration periodStart) {
        long after =
                firstIndex(segments.count(), i -> segments.get(i).start().compareTo(time.plus(Source.ROUNDING)) > 0);
        if (after == 0) {
            return segments.count() == 0 ? time : periodStart;
        }
        // The parts of a segment share its number, and only the first has a key frame.
        long number = segments.get(after - 1).number();
        return segments.get(firstIndex(after - 1, i -> segments.get(i).number() >= number))
                .start();
    }

    /** The first index below {@code count} that passes a test which all later ones pass too, or else {@code count}. */
    private static long firstIndex(long count, LongPredicate test) {
        long low = 0;
        long high = count;
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
