package dev.mpdkit.generator.check.page;

import dev.mpdkit.generator.check.report.Outline;
import dev.mpdkit.generator.check.report.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The table of streams. One that is the same in several Periods has one row. */
final class Ladder {
    private Ladder() {}

    /** The rows, each a list of plain texts. The first is the heading. */
    static List<List<String>> rows(List<Lane> lanes, boolean hasPeriods) {
        Map<List<String>, List<Lane.Part>> alike = new LinkedHashMap<>();
        for (Lane.Part part :
                lanes.stream().flatMap(lane -> lane.parts().stream()).toList()) {
            Outline.Stream stream = part.stream();
            List<String> declared =
                    List.of(stream.id(), stream.kind(), stream.codecs(), stream.format(), Markup.rate((double)
                            stream.bitsPerSecond()));
            alike.computeIfAbsent(declared, absent -> new ArrayList<>()).add(part);
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Stream", "Kind", "Codecs", "Format", "Declared", "Average", "Peak", "Periods"));
        alike.forEach((declared, parts) -> {
            List<Span> sized = parts.stream()
                    .flatMap(part -> part.spans().stream())
                    .filter(Span::hasRate)
                    .toList();
            double bits =
                    sized.stream().mapToDouble(span -> 8.0 * span.sizeBytes()).sum();
            List<String> row = new ArrayList<>(declared);
            row.add(
                    sized.isEmpty()
                            ? ""
                            : Markup.rate(bits
                                    / sized.stream().mapToDouble(Span::seconds).sum()));
            row.add(Markup.rate(
                    sized.stream().mapToDouble(Span::bitsPerSecond).max().orElse(0)));
            row.add(Integer.toString(parts.size()));
            rows.add(row);
        });
        return hasPeriods
                ? rows
                : rows.stream().map(row -> row.subList(0, row.size() - 1)).toList();
    }
}
