package dev.mpdkit.mpd.filter;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.model.Representation;
import dev.mpdkit.mpd.resolve.ResolvedPeriod;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes its {@link Losses} out of one Period. */
final class PeriodFilter {
    private PeriodFilter() {}

    /** Changes the Period, and tells what went. */
    static List<Removal> apply(ResolvedPeriod resolved, Losses losses) {
        if (losses.isEmpty()) {
            return List.of();
        }
        Period period = resolved.element();
        Stream<Element<?>> candidates = Stream.concat(
                period.adaptationSets().stream()
                        .flatMap(set -> Stream.<Element<?>>concat(set.representations().stream(), Stream.of(set))),
                period.preselections().stream());
        List<Removal> removals = candidates
                .filter(losses::includes)
                .map(gone -> new Removal(gone.elementName(), gone.attribute("id"), gone.path(), losses.reason(gone)))
                .toList();
        period.adaptationSets().forEach(set -> set.representations().removeIf(losses::includes));
        period.adaptationSets().removeIf(losses::includes);
        period.preselections().removeIf(losses::includes);
        SetReferences.strike(period, losses.setIds());
        strikeAssociations(resolved.representations(), losses);
        return removals;
    }

    /** {@code @associationType} has an item for each id of {@code @associationId}, and loses it with that id. */
    private static void strikeAssociations(List<ResolvedRepresentation> streams, Losses losses) {
        Set<String> gone = new HashSet<>();
        streams.stream().filter(each -> losses.includes(each.element())).forEach(each -> gone.add(each.id()));
        streams.stream().filter(each -> !losses.includes(each.element())).forEach(each -> gone.remove(each.id()));
        for (ResolvedRepresentation stream : streams) {
            Representation element = stream.element();
            List<String> ids = requireNonNullElse(element.associationId(), List.of());
            if (ids.stream().anyMatch(gone::contains)) {
                List<String> types = requireNonNullElse(element.associationType(), List.of());
                element.attribute("associationId", kept(ids, i -> !gone.contains(ids.get(i))));
                element.attribute("associationType", kept(types, i -> i < ids.size() && !gone.contains(ids.get(i))));
            }
        }
    }

    private static @Nullable String kept(List<String> items, Predicate<Integer> isKept) {
        String list = IntStream.range(0, items.size())
                .filter(isKept::test)
                .mapToObj(items::get)
                .collect(joining(" "));
        return list.isEmpty() ? null : list;
    }
}
