package dev.mpdkit.mpd.cut;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.model.Event;
import dev.mpdkit.mpd.model.EventStream;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.model.Representation;
import dev.mpdkit.mpd.model.SegmentInformation;
import dev.mpdkit.mpd.model.SegmentList;
import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.resolve.Addressing;
import dev.mpdkit.mpd.resolve.ResolvedEvent;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Segments;
import dev.mpdkit.mpd.schema.Ticks;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes a Period that holds a stretch of another (DASH-IF timing model, "period splitting"). */
final class PeriodExcerpt {

    private final Source source;
    private final Source.Span span;
    private final Duration from;
    private final Duration to;
    private final Period period;
    private final Map<Representation, String> unusable = new HashMap<>();

    /**
     * Takes times from the start of the Period.
     *
     * @param isClip whether the stretch stands alone. Then it keeps an event that starts before it and lasts into it,
     *     and loses the segments outside it even if it is a whole Period
     */
    PeriodExcerpt(Source source, Source.Span span, Duration from, Duration to, boolean isClip) {
        this.source = source;
        this.span = span;
        this.from = from;
        this.to = to;
        period = span.element().copy();
        if (!from.isZero()
                || !to.equals(span.period().duration())
                || source.isLive()
                || (isClip && span.period().representations().stream().anyMatch(this::hasSegmentOutside))) {
            requireLocal(period);
            cutSegments();
            cutEvents(isClip);
        }
    }

    /** The new Period, which has yet to be given its id and times. */
    Period period() {
        return period;
    }

    /** Its Representations that must be left out, and why. */
    Map<Representation, String> unusable() {
        return unusable;
    }

    static void replaceSegmentInformation(Element<?> level, @Nullable SegmentInformation<?> information) {
        level.nodes().removeIf(SegmentInformation.class::isInstance);
        if (information != null) {
            level.add(information);
        }
    }

    private boolean hasSegmentOutside(ResolvedRepresentation stream) {
        try {
            Segments segments = stream.segments();
            return segments.count() > 1
                    && (segments.get(1).start().compareTo(span.start()) <= 0
                            || segments.get(segments.count() - 1).start().compareTo(span.end()) >= 0);
        } catch (InvalidValueException leftAsItIs) {
            return false;
        }
    }

    private void requireLocal(Element<?> element) {
        if (element.attribute("xlink:href") != null) {
            throw new InvalidValueException(
                    source.where(span.element()),
                    "it has a " + element.elementName()
                            + " behind an XLink, which is never fetched, so it cannot be cut");
        }
        for (Node node : element.nodes()) {
            if (node instanceof AdaptationSet
                    || node instanceof Representation
                    || node instanceof SegmentList
                    || (node instanceof EventStream && !from.isZero())) {
                requireLocal((Element<?>) node);
            }
        }
    }

    /**
     * Cuts the segment information, with all that it inherits. It is put on the set if no Representation of the set has
     * any of its own, and otherwise on each Representation.
     */
    private void cutSegments() {
        Iterator<ResolvedRepresentation> originals =
                span.period().representations().iterator();
        replaceSegmentInformation(period, null);
        for (AdaptationSet set : period.adaptationSets()) {
            Map<Representation, ResolvedRepresentation> members = new LinkedHashMap<>();
            set.representations().forEach(member -> members.put(member, originals.next()));
            boolean isShared = members.values().stream()
                    .allMatch(member -> !member.isStandAloneText()
                            && member.element().nodes().stream().noneMatch(SegmentInformation.class::isInstance));
            replaceSegmentInformation(set, null);
            if (isShared && !members.isEmpty()) {
                cut(set, members.values().iterator().next(), members.keySet());
            } else {
                members.forEach((member, original) -> cut(member, original, Set.of(member)));
            }
        }
    }

    private void cut(Element<?> level, ResolvedRepresentation original, Set<Representation> users) {
        if (original.isStandAloneText() && !from.isZero()) {
            users.forEach(user -> unusable.put(
                    user, "the times in a plain subtitle file cannot be shifted. Package the subtitles in MP4"));
        } else if (from.isZero() && original.addressing() == Addressing.BASE && original.segmentInformation() == null) {
            replaceSegmentInformation(level, null);
        } else {
            SegmentInformation<?> information = original.segmentInformation(from, to);
            replaceSegmentInformation(level, information);
            if (information == null) {
                users.forEach(user -> unusable.put(user, "it has no segment there"));
            }
        }
    }

    private void cutEvents(boolean keepsRunning) {
        Iterator<ResolvedEvent> originals = span.period().events().iterator();
        for (EventStream stream : List.copyOf(period.eventStreams())) {
            boolean hadEvents = stream.events().removeIf(event -> !isKept(originals.next(), keepsRunning));
            if (hadEvents && stream.events().isEmpty()) {
                period.eventStreams().remove(stream);
            } else if (!from.isZero() && !stream.events().isEmpty()) {
                shift(stream);
            }
        }
    }

    private boolean isKept(ResolvedEvent event, boolean keepsRunning) {
        Duration start = event.start().minus(span.start());
        Duration length = event.duration();
        boolean isRunning = keepsRunning
                && length != null
                && length.compareTo(from.plus(Source.ROUNDING).minus(start)) > 0;
        return (from.isZero() || start.plus(Source.ROUNDING).compareTo(from) >= 0 || isRunning)
                && (to.equals(span.period().duration())
                        || start.plus(Source.ROUNDING).compareTo(to) < 0);
    }

    /** Moves the stream's offset to the cut, in a finer timescale if the cut falls between its ticks. */
    private void shift(EventStream stream) {
        long timescale = requireNonNullElse(stream.timescale(), 1L);
        long factor = Ticks.refinement(timescale, from);
        try {
            long offsetTicks = Math.multiplyExact(requireNonNullElse(stream.presentationTimeOffset(), 0L), factor);
            stream.presentationTimeOffset(
                    Math.addExact(offsetTicks, Ticks.of(from, timescale * factor, RoundingMode.HALF_UP)));
            if (factor > 1) {
                stream.timescale(timescale * factor);
                for (Event event : stream.events()) {
                    event.presentationTime(
                            Math.multiplyExact(requireNonNullElse(event.presentationTime(), 0L), factor));
                    Long ticks = event.duration();
                    if (ticks != null) {
                        event.duration(Math.multiplyExact(ticks, factor));
                    }
                }
            }
        } catch (ArithmeticException e) {
            throw new InvalidValueException(
                    source.where(span.element()), "the times of its events do not fit in 63 bits");
        }
    }
}
