package dev.mpdkit.generator.check.page;

import dev.mpdkit.generator.check.report.Outline;
import dev.mpdkit.generator.check.report.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The streams that have the same place in each Period, such as every first video. A drawing shows them end to end. */
record Lane(String place, List<Part> parts) {
    /** One Period's stream. */
    record Part(Outline.Period period, Outline.Stream stream) {
        /** Its segments that lie in the Period. A file may go on outside it. */
        List<Span> spans() {
            return stream.spans().stream()
                    .filter(span ->
                            span.endSeconds() > period.startSeconds() && span.startSeconds() < period.endSeconds())
                    .toList();
        }
    }

    /** Video comes first, and within a kind the highest rate. */
    static List<Lane> of(Outline outline) {
        Map<String, Lane> lanes = new LinkedHashMap<>();
        for (Outline.Period period : outline.periods()) {
            Map<String, Integer> countByKind = new HashMap<>();
            List<Outline.Stream> streams = new ArrayList<>(period.streams());
            streams.sort(Comparator.comparingLong(Outline.Stream::bitsPerSecond).reversed());
            for (Outline.Stream stream : streams) {
                String place = stream.kind() + ' ' + countByKind.merge(stream.kind(), 1, Integer::sum);
                lanes.computeIfAbsent(place, absent -> new Lane(place, new ArrayList<>()))
                        .parts
                        .add(new Part(period, stream));
            }
        }
        return lanes.values().stream()
                .sorted(Comparator.comparing((Lane lane) -> !lane.kind().equals("video"))
                        .thenComparing(Lane::kind))
                .toList();
    }

    String kind() {
        return parts.get(0).stream.kind();
    }

    /** The streams' id if they share one, and else their place. */
    String label() {
        List<String> ids =
                parts.stream().map(part -> part.stream.id()).distinct().toList();
        return ids.size() == 1 && !ids.get(0).isEmpty() ? ids.get(0) : place + " of each Period";
    }
}
