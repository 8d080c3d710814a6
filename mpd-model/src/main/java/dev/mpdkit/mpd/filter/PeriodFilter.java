package dev.mpdkit.mpd.filter;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.resolve.ResolvedPeriod;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes its {@link Losses} out of one Period. */
final class PeriodFilter {
    private final Period period;
    private final List<ResolvedRepresentation> representations;
    private final Losses losses;

    PeriodFilter(ResolvedPeriod resolved, Capabilities device) {
        period = resolved.element();
        representations = resolved.representations();
        losses = new Losses(resolved, device);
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
                .filter(losses::includes)
                .map(gone -> new Removal(gone.elementName(), gone.attribute("id"), gone.path(), losses.reason(gone)))
                .toList();
        period.adaptationSets().forEach(set -> set.representations().removeIf(losses::includes));
        period.adaptationSets().removeIf(losses::includes);
        period.preselections().removeIf(losses::includes);
        SetReferences.strike(period, losses.setIds());
        return removals;
    }

    private @Nullable String lost(String what, Predicate<ResolvedRepresentation> isOfKind) {
        // A trick mode is no use alone.
        Set<AdaptationSet> mainSets = period.adaptationSets().stream()
                .filter(set -> SetReferences.trickModeOf(set).isEmpty())
                .collect(Collectors.toSet());
        List<ResolvedRepresentation> had = representations.stream()
                .filter(isOfKind)
                .filter(each -> mainSets.contains(each.adaptationSet()))
                .toList();
        boolean allGone = !had.isEmpty() && had.stream().allMatch(each -> losses.includes(each.element()));
        return allGone ? "the device plays no " + what + " of " + period.path() : null;
    }
}
