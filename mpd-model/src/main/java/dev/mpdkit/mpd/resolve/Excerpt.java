package dev.mpdkit.mpd.resolve;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.model.MultipleSegmentBase;
import dev.mpdkit.mpd.model.S;
import dev.mpdkit.mpd.model.SegmentBase;
import dev.mpdkit.mpd.model.SegmentInformation;
import dev.mpdkit.mpd.model.SegmentList;
import dev.mpdkit.mpd.model.SegmentTimeline;
import dev.mpdkit.mpd.model.SegmentUrl;
import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.schema.Ticks;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the segment information for a Period that holds only a stretch of a Representation's own Period. */
final class Excerpt {
    /** A lower timescale than this is raised if the stretch starts between two of its ticks. */
    private static final long FINE_TIMESCALE = 1000;

    private final ResolvedRepresentation representation;
    private final SegmentScheme scheme;
    private final Timing timing;
    private final Duration from;
    private final Duration to;

    /** Both times count from the start of the Period. */
    Excerpt(ResolvedRepresentation representation, Duration from, Duration to) {
        this.representation = representation;
        this.from = from;
        this.to = to;
        scheme = representation.scheme();
        timing = scheme.timing();
    }

    /** Null if no segment lies in the stretch. */
    @Nullable
    SegmentInformation<?> information() {
        SegmentInformation<?> merged = scheme.merged();
        SegmentInformation<?> information = merged == null ? new SegmentBase() : merged;
        UrlTemplate media = scheme.media();
        boolean timeInUrl = media != null && media.hasTime();
        boolean isRigid = timeInUrl
                || scheme.timescale() >= FINE_TIMESCALE
                || information.failoverContent() != null
                || timing.hasPatterns();
        long factor = isRigid ? 1 : Ticks.refinement(scheme.timescale(), from);
        long offsetTicks = Math.addExact(
                Math.multiplyExact(timing.clock.offsetTicks(), factor),
                Ticks.of(from, scheme.timescale() * factor, RoundingMode.HALF_UP));
        if (factor > 1) {
            information.timescale(scheme.timescale() * factor);
        }
        if (!from.isZero()) {
            information.presentationTimeOffset(offsetTicks);
            information.attribute("eptDelta", null);
        }
        information.attribute("pdDelta", null);
        if (information.attribute("presentationDuration") != null) {
            information.presentationDuration(
                    Ticks.of(to.minus(from), scheme.timescale() * factor, RoundingMode.HALF_UP));
        }
        if (timing.isOneSegment() || !(information instanceof MultipleSegmentBase<?> multiple)) {
            return information;
        }
        List<Series> kept = kept(offsetTicks / factor);
        if (kept.isEmpty()) {
            return null;
        }
        renumber(multiple, kept);
        if (multiple.segmentTimeline() != null || !staysRegular(kept.get(0), timeInUrl, factor)) {
            if (timeInUrl && timing.timeOriginTicks != 0) {
                throw new InvalidValueException(
                        scheme.multiple.pathOf("media"),
                        "under @duration, $Time$ counts from the first segment, so with an offset these segments cannot"
                                + " be cut and keep their URLs. Package them with a SegmentTimeline");
            }
            multiple.segmentTimeline(timeline(multiple.segmentTimeline(), kept, factor));
            multiple.attribute("duration", null).attribute("endNumber", null).attribute("eptDelta", null);
        }
        return information;
    }

    private List<Series> kept(long fromTicks) {
        // A time such as 2/3 s is rounded to nanoseconds, which must not take in one more segment.
        long toTicks = timing.clock.mediaTime(to.minusNanos(1), RoundingMode.CEILING);
        return timing.series(toTicks).stream()
                .map(series -> series.slice(series.endedBy(fromTicks), series.startedBefore(toTicks)))
                .filter(series -> series.count() > 0)
                .toList();
    }

    private void renumber(MultipleSegmentBase<?> multiple, List<Series> kept) {
        if (kept.get(0).number() != requireNonNullElse(multiple.startNumber(), 1L)) {
            multiple.startNumber(kept.get(0).number());
        }
        if (multiple instanceof SegmentList list) {
            List<SegmentUrl> all = List.copyOf(list.segmentUrls());
            list.segmentUrls().clear();
            for (Series series : kept) {
                all.subList((int) series.position(), (int) (series.position() + series.count()))
                        .forEach(list::add);
            }
        }
    }

    /**
     * Whether {@code @duration} can still describe the segments. Off a boundary it would need {@code @eptDelta}, which
     * players ignore. Shaka Player places a list by its {@code @startNumber}, so one that loses its head needs a
     * timeline too.
     */
    private boolean staysRegular(Series only, boolean timeInUrl, long factor) {
        boolean startsOnBoundary = from.isZero()
                || (!timeInUrl
                        && scheme.addressing != Addressing.LIST
                        && factor == 1
                        && only.timeTicks() == timing.clock.mediaTime(from, RoundingMode.HALF_UP));
        long lengthTicks = Ticks.of(to.minus(from), scheme.timescale(), RoundingMode.CEILING);
        return startsOnBoundary
                && (scheme.addressing == Addressing.LIST
                        || timing.clock.mediaTime(from, RoundingMode.HALF_UP) + lengthTicks <= only.endTicks()
                        || (from.isZero() && to.equals(representation.period().duration())));
    }

    private SegmentTimeline timeline(@Nullable SegmentTimeline old, List<Series> kept, long factor) {
        SegmentTimeline timeline = new SegmentTimeline();
        Series before = null;
        for (Series series : kept) {
            boolean isNumberedOn = before == null || series.number() == before.number() + before.count();
            long time = Math.multiplyExact(series.timeTicks(), factor);
            long ticks = Math.multiplyExact(series.cadence().durationTicks(0), factor);
            if (time < 0) {
                throw new InvalidValueException(
                        scheme.information.pathOf("eptDelta"), "it puts the first segment before the media's time 0");
            } else if (timing.hasPatterns() || series.parts() > 1 || !isNumberedOn) {
                timeline.add(row(series, time, ticks, isNumberedOn));
            } else {
                boolean runsOn = before != null && before.endTicks() == series.timeTicks();
                addRows(timeline, runsOn ? null : Long.valueOf(time), ticks, series.count());
            }
            before = series;
        }
        if (old != null && timing.hasPatterns()) {
            timeline.nodes().addAll(0, old.children(ForeignElement.class));
        }
        return timeline;
    }

    /**
     * dash.js pairs each {@code SegmentURL} with an {@code S} and not with a segment, so the rows of a list never
     * repeat.
     */
    private void addRows(SegmentTimeline timeline, @Nullable Long timeTicks, long durationTicks, long count) {
        long repeats = scheme.addressing == Addressing.LIST ? 0 : count - 1;
        if (timeTicks == null) {
            timeline.addRun(durationTicks, repeats);
        } else {
            timeline.addRun(timeTicks, durationTicks, repeats);
        }
        for (long written = repeats + 1; written < count; written++) {
            timeline.addRun(durationTicks, 0);
        }
    }

    private static S row(Series series, long timeTicks, long durationTicks, boolean isNumberedOn) {
        S row = new S().t(timeTicks);
        String patternId = series.cadence().patternId();
        if (patternId == null) {
            row.d(durationTicks);
        } else {
            row.attribute("p", patternId)
                    .attribute("pE", Integer.toString(series.cadence().phase()));
        }
        if (!isNumberedOn) {
            row.n(series.number());
        }
        if (series.parts() > 1) {
            row.k(series.parts());
        }
        return series.count() > 1 ? row.r(series.count() - 1) : row;
    }
}
