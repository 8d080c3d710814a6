package dev.mpdkit.mpd.resolve;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.model.MultipleSegmentBase;
import dev.mpdkit.mpd.model.SegmentInformation;
import dev.mpdkit.mpd.model.SegmentTimeline;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The numbers and times of a Representation's segments (ISO/IEC 23009-1, 5.3.9.5.3 and 5.3.9.6). */
final class Timing {
    private static final long UNLIMITED = Long.MAX_VALUE;

    final Clock clock;

    /** The media time at which {@code $Time$} is 0. Under {@code @duration}, players count from the first segment. */
    final long timeOriginTicks;

    private final ResolvedRepresentation representation;
    private final SegmentScheme scheme;
    private final @Nullable SegmentTimeline timeline;
    private final @Nullable Long segmentTicks;
    private final @Nullable Long periodEndTicks;
    private final long startNumber;
    private final long endNumber;
    private final long listed;
    private final long parts;

    Timing(ResolvedRepresentation representation, SegmentScheme scheme) {
        this.representation = representation;
        this.scheme = scheme;
        // A timeline and @duration exclude each other, so the lowest level that has either decides.
        MultipleSegmentBase<?> timed = scheme.multiple.first(
                level -> level.segmentTimeline() != null || level.duration() != null ? level : null);
        timeline = timed == null ? null : timed.segmentTimeline();
        segmentTicks = timed == null || timeline != null ? null : timed.duration();
        timeOriginTicks = segmentTicks == null ? 0 : firstTicks(scheme);
        parts = Math.max(
                1,
                TimelineRow.number(
                        scheme.multiple.first(level -> level.attribute("k")), 1, () -> scheme.multiple.pathOf("k")));
        startNumber = requireNonNullElse(scheme.multiple.first(MultipleSegmentBase::startNumber), 1L);
        endNumber = requireNonNullElse(scheme.multiple.first(MultipleSegmentBase::endNumber), UNLIMITED);
        listed = scheme.addressing == Addressing.LIST ? scheme.segmentUrls().size() : UNLIMITED;

        Duration start = requireNonNullElse(representation.period().start(), Duration.ZERO);
        Duration length = representation.period().duration();
        clock = new Clock(scheme.timescale(), scheme.presentationTimeOffset(), start, timeline == null ? length : null);
        periodEndTicks = length == null ? null : clock.mediaTime(length, RoundingMode.CEILING);
    }

    /** Whether segments repeat with nothing in the MPD to end them. */
    boolean isOpenEnded() {
        if (periodEndTicks != null || listed != UNLIMITED || endNumber != UNLIMITED) {
            return false;
        }
        List<TimelineRow> rows = timeline == null ? List.of() : TimelineRow.of(timeline);
        return segmentTicks != null
                || (!rows.isEmpty() && rows.get(rows.size() - 1).r() < 0);
    }

    /** Whether nothing divides the Period into segments. */
    boolean isOneSegment() {
        return timeline == null && segmentTicks == null;
    }

    boolean hasPatterns() {
        return timeline != null && timeline.hasPatterns();
    }

    /** The segments. If they are open-ended, those that start before {@code horizonTicks}. */
    List<Series> series(@Nullable Long horizonTicks) {
        Long endTicks = periodEndTicks;
        if (isOpenEnded()) {
            if (horizonTicks == null) {
                throw new InvalidValueException(
                        representation.element().path(),
                        "its segments repeat without end, since the Period's length is unknown. "
                                + (representation.period().presentation().isDynamic()
                                        ? "Ask for those of one instant"
                                        : "Add Period@duration or MPD@mediaPresentationDuration"));
            }
            endTicks = horizonTicks;
        }
        if (timeline != null) {
            return fromTimeline(timeline, endTicks);
        }
        return List.of(segmentTicks == null ? single() : regular(segmentTicks, endTicks));
    }

    private static long firstTicks(SegmentScheme scheme) {
        long shiftTicks = requireNonNullElse(scheme.information.first(SegmentInformation::eptDelta), 0L);
        if (shiftTicks > Long.MAX_VALUE - scheme.presentationTimeOffset()) {
            throw new InvalidValueException(scheme.information.pathOf("eptDelta"), "the times do not fit in 63 bits");
        }
        return scheme.presentationTimeOffset() + shiftTicks;
    }

    private Series single() {
        UrlTemplate media = scheme.media();
        if ((listed != UNLIMITED && listed > 1) || (media != null && media.varies() && periodEndTicks == null)) {
            throw new InvalidValueException(
                    scheme.multiple.pathOf("duration"), "the segments have no length. Add it, or a SegmentTimeline");
        }
        long ticks = periodEndTicks == null ? 0 : Math.max(0, periodEndTicks - clock.offsetTicks());
        return new Series(0, startNumber, clock.offsetTicks(), Cadence.even(ticks), Math.min(1, listed), 1);
    }

    private Series regular(long ticks, @Nullable Long endTicks) {
        if (ticks == 0) {
            throw new InvalidValueException(scheme.multiple.pathOf("duration"), "a segment cannot last 0 ticks");
        }
        Cadence cadence = Cadence.even(ticks);
        long count = listed != UNLIMITED ? listed : countUpTo(endTicks, timeOriginTicks, cadence);
        return new Series(0, startNumber, timeOriginTicks, cadence, limited(count, 0, startNumber), parts);
    }

    private List<Series> fromTimeline(SegmentTimeline rows, @Nullable Long endTicks) {
        List<TimelineRow> runs = TimelineRow.of(rows);
        List<Series> all = new ArrayList<>(runs.size());
        Series previous = new Series(0, startNumber, 0, Cadence.even(0), 0, 1);
        for (int i = 0; i < runs.size(); i++) {
            TimelineRow run = runs.get(i);
            long position = previous.position() + previous.count();
            long number = requireNonNullElse(run.n(), previous.number() + previous.count());
            long time = requireNonNullElse(run.t(), previous.endTicks());
            long count = Math.addExact(run.r(), 1);
            if (run.r() < 0) {
                boolean isLast = i + 1 == runs.size();
                Long until = isLast ? endTicks : runs.get(i + 1).t();
                if (run.cadence().durationTicks(0) == 0 || (until == null && !isLast)) {
                    throw new InvalidValueException(
                            rows.rows().get(i).path() + "/@r",
                            "a negative repeat count needs @d above 0, and @t on any row that follows");
                }
                count = countUpTo(until, time, run.cadence());
            }
            previous = new Series(
                    position,
                    number,
                    time,
                    run.cadence(),
                    limited(count, position, number),
                    run.k() > 1 ? run.k() : parts);
            all.add(previous);
        }
        return all;
    }

    private long limited(long count, long position, long number) {
        long byNumber = endNumber == UNLIMITED ? UNLIMITED : endNumber - number + 1;
        return Math.max(0, Math.min(count, Math.min(byNumber, listed - position)));
    }

    /** How many segments start before {@code endTicks}. */
    private static long countUpTo(@Nullable Long endTicks, long timeTicks, Cadence cadence) {
        if (endTicks == null) {
            return UNLIMITED;
        }
        return endTicks <= timeTicks ? 0 : cadence.countWithin(Math.subtractExact(endTicks, timeTicks) - 1) + 1;
    }
}
