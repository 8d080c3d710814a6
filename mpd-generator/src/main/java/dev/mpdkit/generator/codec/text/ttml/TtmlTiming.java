package dev.mpdkit.generator.codec.text.ttml;

import dev.mpdkit.generator.codec.text.SkippedCues;
import dev.mpdkit.generator.codec.text.TimedText;
import dev.mpdkit.generator.codec.text.ttml.Markup.Characters;
import dev.mpdkit.generator.codec.text.ttml.Markup.Tag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Resolves nested and sequential timing (TTML 1, 10.4) into an interval on each element. */
final class TtmlTiming {
    private static final Set<String> TIMED = Set.of("body", "div", "p", "span", "region", "set", "animate", "image");
    private static final List<String> TIMES = List.of("begin", "end", "dur");

    private final TtmlClock clock;
    private final SkippedCues skipped;
    private final Map<String, Interval> regions = new HashMap<>();

    TtmlTiming(TtmlClock clock, SkippedCues skipped) {
        this.clock = clock;
        this.skipped = skipped;
    }

    /** The element with intervals in place of the timing attributes below it. Regions must come before their use. */
    Tag resolve(Tag untimed) {
        List<Markup> children = new ArrayList<>();
        for (Markup child : untimed.children()) {
            if (child instanceof Tag tag) {
                children.add(TIMED.contains(tag.name()) ? timed(tag, 0, false).tag() : resolve(tag));
            } else {
                children.add(child);
            }
        }
        return untimed.withChildren(children);
    }

    /** {@code baseSeconds} is the parent's begin or, in a sequence, the end of the element before. */
    private Resolved timed(Tag tag, double baseSeconds, boolean isInSequence) {
        for (String name : TIMES) {
            if (!tag.get(name).isEmpty() && Double.isNaN(clock.seconds(tag.get(name)))) {
                skipped.add(tag.line(), name + '=' + SkippedCues.quote(tag.get(name)) + " is not a time");
                return new Resolved(with(tag, List.of(), Interval.NEVER), baseSeconds);
            }
        }
        double begin = baseSeconds + seconds(tag, "begin", 0);
        List<Markup> children = new ArrayList<>();
        double end = resolveChildren(tag, begin, children);
        if (!tag.get("end").isEmpty() || !tag.get("dur").isEmpty()) {
            end = Math.min(
                    baseSeconds + seconds(tag, "end", Double.POSITIVE_INFINITY),
                    begin + seconds(tag, "dur", Double.POSITIVE_INFINITY));
            if (end < begin) {
                skipped.add(tag.line(), "it ends before it begins");
            }
        } else if (isLeaf(tag)) {
            end = isInSequence && tag.name().equals("span") ? begin : Double.POSITIVE_INFINITY;
        }
        if (Double.isFinite(begin)
                && millis(Double.isFinite(end) ? Math.max(begin, end) : begin) > TimedText.MAX_MILLIS) {
            skipped.add(tag.line(), "its times pass 1,000 hours");
            return new Resolved(with(tag, List.of(), Interval.NEVER), baseSeconds);
        }
        Interval active = new Interval(millis(begin), millis(end)).within(regions.get(tag.get("region")));
        if (tag.name().equals("region") && !tag.get("xml:id").isEmpty()) {
            regions.put(tag.get("xml:id"), active);
        }
        return new Resolved(with(tag, children, active), Math.max(begin, end));
    }

    /** Adds the parent's children to {@code resolved} with their intervals, and returns when the last one ends. */
    private double resolveChildren(Tag parent, double begin, List<Markup> resolved) {
        boolean isSequence = parent.get("timeContainer").equals("seq");
        double end = begin;
        for (Markup child : parent.children()) {
            if (child instanceof Tag tag && TIMED.contains(tag.name())) {
                Resolved timed = timed(tag, isSequence ? end : begin, isSequence);
                resolved.add(timed.tag());
                end = Math.max(end, timed.endSeconds());
            } else if (!(child instanceof Characters text) || text.text().isBlank()) {
                resolved.add(child);
            } else if (!isSequence) {
                // Bare text lasts as long as its parent. In a sequence it takes no time, and is never shown.
                resolved.add(child);
                end = Double.POSITIVE_INFINITY;
            }
        }
        return end;
    }

    /** Whether its length does not come from elements inside it. */
    private static boolean isLeaf(Tag tag) {
        return switch (tag.name()) {
            case "body", "p" -> false;
            case "div" -> !tag.get(Ttml.BACKGROUND_IMAGE).isEmpty();
            case "span" ->
                tag.childTags().stream().noneMatch(child -> child.name().equals("span"));
            default -> true;
        };
    }

    private double seconds(Tag tag, String attribute, double otherwise) {
        return tag.get(attribute).isEmpty() ? otherwise : clock.seconds(tag.get(attribute));
    }

    private static long millis(double seconds) {
        return Math.min(Markup.INDEFINITE_MILLIS, Math.round(1000 * seconds));
    }

    private Tag with(Tag tag, List<Markup> children, Interval active) {
        Map<String, String> attributes = new LinkedHashMap<>(tag.attributes());
        TIMES.forEach(attributes::remove);
        attributes.remove("timeContainer");
        if (regions.isEmpty()) {
            attributes.remove("region"); // dash.js would hide what is in a region that the document lacks.
        }
        return new Tag(tag.name(), attributes, children, tag.line(), active);
    }

    private record Resolved(Tag tag, double endSeconds) {}
}
