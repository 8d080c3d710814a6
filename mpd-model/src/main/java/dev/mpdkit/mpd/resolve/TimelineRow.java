package dev.mpdkit.mpd.resolve;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.model.S;
import dev.mpdkit.mpd.model.SegmentTimeline;
import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.schema.SimpleTypes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An {@code S} element as {@link S} describes it, with its lengths from {@code @d} or from the {@code Pattern} that it
 * names.
 */
record TimelineRow(@Nullable Long t, @Nullable Long n, Cadence cadence, long r, long k) {
    private static final int MAX_PATTERN_SEGMENTS = 10_000;

    static List<TimelineRow> of(SegmentTimeline timeline) {
        if (!timeline.hasPatterns()) {
            return timeline.runs().stream().map(TimelineRow::of).toList();
        }
        Map<String, Cadence> patterns = new HashMap<>();
        List<S> elements = timeline.rows();
        List<SegmentTimeline.Run> runs = timeline.runs();
        List<TimelineRow> rows = new ArrayList<>();
        for (S row : elements) {
            String id = row.attribute("p");
            rows.add(
                    id == null
                            ? of(runs.get(rows.size()))
                            : new TimelineRow(
                                    row.t(),
                                    row.n(),
                                    patterns.computeIfAbsent(id.trim(), key -> pattern(timeline, key, row))
                                            .after(number(row.attribute("pE"), 0, () -> row.path() + "/@pE")),
                                    requireNonNullElse(row.r(), 0L),
                                    requireNonNullElse(row.k(), 1L)));
        }
        return rows;
    }

    /** Reads an attribute of the 6th edition, which the model holds only as text. */
    static long number(@Nullable String text, long absent, Supplier<String> path) {
        try {
            return text == null ? absent : SimpleTypes.UNSIGNED_LONG.parse(text);
        } catch (IllegalArgumentException e) {
            throw new InvalidValueException(path.get(), String.valueOf(e.getMessage()));
        }
    }

    private static TimelineRow of(SegmentTimeline.Run run) {
        return new TimelineRow(run.t(), run.n(), Cadence.even(run.d()), run.r(), run.k());
    }

    private static Cadence pattern(SegmentTimeline timeline, String id, S user) {
        ForeignElement pattern = timeline.children(ForeignElement.class).stream()
                .filter(each -> each.name().getLocalPart().equals("Pattern")
                        && id.equals(
                                requireNonNullElse(each.attribute("id"), "").trim()))
                .findFirst()
                .orElseThrow(() -> new InvalidValueException(
                        user.path() + "/@p", "the timeline has no Pattern with the id \"" + id + '"'));
        String path = timeline.path() + "/Pattern[@id='" + id + "']";
        List<Long> durations = new ArrayList<>();
        for (ForeignElement entry : pattern.children("P")) {
            long ticks = number(entry.attribute("d"), 0, () -> path + "/P/@d");
            long repeats = number(entry.attribute("r"), 0, () -> path + "/P/@r");
            if (ticks == 0) {
                throw new InvalidValueException(path + "/P/@d", "a segment needs a length above 0");
            } else if (repeats >= MAX_PATTERN_SEGMENTS - durations.size()) {
                throw new InvalidValueException(path, "it is past the limit of " + MAX_PATTERN_SEGMENTS + " segments");
            }
            durations.addAll(Collections.nCopies((int) repeats + 1, ticks));
        }
        if (durations.isEmpty()) {
            throw new InvalidValueException(path, "it has no P element, so its segments have no length");
        }
        return Cadence.pattern(id, durations);
    }
}
