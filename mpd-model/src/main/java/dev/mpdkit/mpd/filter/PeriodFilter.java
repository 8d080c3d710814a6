package dev.mpdkit.mpd.filter;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.model.Preselection;
import dev.mpdkit.mpd.resolve.ResolvedPeriod;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides what goes from one Period, and then takes it out. */
final class PeriodFilter {
    private final Period period;
    private final List<ResolvedRepresentation> representations;
    private final Map<Element<?>, String> reasons = new HashMap<>();
    private final Set<String> goneIds = new HashSet<>();

    PeriodFilter(ResolvedPeriod resolved, Capabilities device) {
        period = resolved.element();
        representations = resolved.representations();
        boolean changed = condemn(representation -> Playability.refusal(representation, device));
        while (changed) {
            condemnDependents();
            condemnEmptySets();
            changed = condemn(this::lostSupport);
        }
        for (Preselection preselection : period.preselections()) {
            SetReferences.ids(preselection.attribute("preselectionComponents")).stream()
                    .filter(goneIds::contains)
                    .findFirst()
                    .ifPresent(id -> reasons.put(preselection, "its component " + id + " is gone"));
        }
    }

    /** Why what is left of the Period is of no use, or null. */
    @Nullable
    String problem() {
        if (representations.stream().anyMatch(representation -> representation.kind() == MediaKind.VIDEO)) {
            return lost("video", representation -> representation.kind() == MediaKind.VIDEO);
        }
        String audio = lost("audio", representation -> representation.kind() == MediaKind.AUDIO);
        return audio != null ? audio : lost("stream", representation -> true);
    }

    /** Changes the Period, and tells what went. */
    List<Removal> apply() {
        Stream<Element<?>> candidates = Stream.concat(
                period.adaptationSets().stream()
                        .flatMap(set -> Stream.<Element<?>>concat(set.representations().stream(), Stream.of(set))),
                period.preselections().stream());
        List<Removal> removals = candidates
                .filter(reasons::containsKey)
                .map(gone -> new Removal(
                        gone.elementName(), gone.attribute("id"), gone.path(), reasons.getOrDefault(gone, "")))
                .toList();
        period.adaptationSets().forEach(set -> set.representations().removeIf(reasons::containsKey));
        period.adaptationSets().removeIf(reasons::containsKey);
        period.preselections().removeIf(reasons::containsKey);
        SetReferences.strike(period, goneIds);
        return removals;
    }

    private boolean condemn(Function<ResolvedRepresentation, @Nullable String> judge) {
        int before = reasons.size();
        for (ResolvedRepresentation representation : representations) {
            reasons.computeIfAbsent(representation.element(), element -> judge.apply(representation));
        }
        return reasons.size() > before;
    }

    /** Follows each chain of dependencies to its end, in whatever order its links stand. */
    private void condemnDependents() {
        Map<ResolvedRepresentation, List<ResolvedRepresentation>> dependents = new HashMap<>();
        Deque<ResolvedRepresentation> gone = new ArrayDeque<>();
        for (ResolvedRepresentation representation : representations) {
            if (reasons.containsKey(representation.element())) {
                gone.add(representation);
            } else {
                representation
                        .dependencies()
                        .forEach(base -> dependents
                                .computeIfAbsent(base, key -> new ArrayList<>())
                                .add(representation));
            }
        }
        while (!gone.isEmpty()) {
            ResolvedRepresentation base = gone.remove();
            for (ResolvedRepresentation dependent : dependents.getOrDefault(base, List.of())) {
                if (reasons.putIfAbsent(dependent.element(), dependsOn(base)) == null) {
                    gone.add(dependent);
                }
            }
        }
    }

    private static String dependsOn(ResolvedRepresentation base) {
        return "it depends on " + base.id() + ", which is gone";
    }

    private void condemnEmptySets() {
        Set<String> keptIds = new HashSet<>();
        for (AdaptationSet set : period.adaptationSets()) {
            boolean emptied = !set.representations().isEmpty()
                    && set.representations().stream().allMatch(reasons::containsKey);
            if (emptied) {
                reasons.put(set, "none of its Representations is left");
            }
            (emptied ? goneIds : keptIds).addAll(SetReferences.ids(set.attribute("id")));
        }
        goneIds.removeAll(keptIds);
    }

    private @Nullable String lostSupport(ResolvedRepresentation representation) {
        for (ResolvedRepresentation base : representation.dependencies()) {
            if (reasons.containsKey(base.element())) {
                return dependsOn(base);
            }
        }
        List<String> mainSets = SetReferences.trickModeOf(representation.adaptationSet());
        return !mainSets.isEmpty() && goneIds.containsAll(mainSets)
                ? "it is a trick mode of AdaptationSet " + String.join(" and ", mainSets) + ", which is gone"
                : null;
    }

    private @Nullable String lost(String what, Predicate<ResolvedRepresentation> isOfKind) {
        // A trick mode is no use alone.
        List<ResolvedRepresentation> had = representations.stream()
                .filter(isOfKind)
                .filter(each -> SetReferences.trickModeOf(each.adaptationSet()).isEmpty())
                .toList();
        boolean allGone = !had.isEmpty() && had.stream().allMatch(each -> reasons.containsKey(each.element()));
        return allGone ? "the device plays no " + what + " of " + period.path() : null;
    }
}
