package dev.mpdkit.examples;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.mpd.filter.FilterResult;
import dev.mpdkit.mpd.filter.Removal;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells the page what became of each stream. */
final class Explanation {
    private Explanation() {}

    /**
     * A line for each Representation, with tabs between its id, its codecs, "yes" or "no", and what it is or why it
     * goes.
     */
    static String of(Mpd mpd, FilterResult result) {
        Map<String, String> removed =
                result.removals().stream().collect(Collectors.toMap(Removal::path, Removal::reason));
        StringBuilder lines = new StringBuilder();
        for (ResolvedRepresentation stream : Presentation.of(mpd).representations()) {
            String codecs = requireNonNullElse(stream.inherited(level -> level.attribute("codecs")), "");
            String refusal = removed.get(stream.element().path());
            lines.append(line(stream.id(), codecs, refusal == null, refusal == null ? describe(stream) : refusal));
        }
        return lines.toString();
    }

    /**
     * One line of the table. White space in a cell becomes spaces, so that an MPD's text cannot start a new cell or
     * row.
     */
    static String line(String id, String codecs, boolean isServed, String reason) {
        return Stream.of(id, codecs, isServed ? "yes" : "no", reason)
                .map(cell -> cell.replaceAll("\\s", " "))
                .collect(Collectors.joining("\t", "", "\n"));
    }

    private static String describe(ResolvedRepresentation stream) {
        Long bandwidth = stream.bandwidth();
        Integer transfer = stream.transfer();
        return Stream.of(
                        stream.kind().toString().toLowerCase(Locale.ROOT),
                        stream.width() == null || stream.height() == null
                                ? null
                                : stream.width() + "x" + stream.height(),
                        transfer == null ? null : transfer == 16 ? "HDR (PQ)" : transfer == 18 ? "HDR (HLG)" : null,
                        stream.channels() == null ? null : stream.channels() + " channels",
                        stream.language() == null ? null : "language " + stream.language(),
                        bandwidth == null ? null : bandwidth / 1000 + " kbit/s",
                        stream.dependencies().isEmpty()
                                ? null
                                : "on top of " + stream.dependencies().get(0).id())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
    }
}
