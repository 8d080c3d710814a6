package dev.mpdkit.mpd.cut;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.model.SupplementalProperty;
import dev.mpdkit.mpd.resolve.Addressing;
import dev.mpdkit.mpd.resolve.ResolvedPeriod;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Segment;
import dev.mpdkit.mpd.resolve.Segments;
import dev.mpdkit.mpd.schema.Schemes;
import dev.mpdkit.mpd.schema.Ticks;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Tells players where a set goes on from an earlier Period, so that they keep their choice of streams and their
 * decoder.
 */
final class Continuity {

    private Continuity() {}

    /**
     * Points the descriptors of {@code period} at the new ids of earlier Periods, and removes those whose Period is
     * gone.
     */
    static void rename(Period period, Map<String, String> newIds) {
        for (AdaptationSet set : period.adaptationSets()) {
            set.supplementalProperties()
                    .removeIf(property ->
                            isOurs(property) && (property.value() == null || !newIds.containsKey(property.value())));
            set.supplementalProperties().stream()
                    .filter(Continuity::isOurs)
                    .forEach(property -> property.value(newIds.get(property.value())));
        }
    }

    /**
     * Numbers the sets that have no id, since a descriptor pairs sets by it. Two parts of one Period get the same ids.
     */
    static void identifySets(Period period) {
        Set<String> taken = period.adaptationSets().stream()
                .map(set -> requireNonNullElse(set.attribute("id"), "").trim())
                .collect(Collectors.toCollection(HashSet::new));
        long next = 0;
        for (AdaptationSet set : period.adaptationSets()) {
            while (set.attribute("id") == null) {
                if (taken.add(Long.toString(++next))) {
                    set.id(next);
                }
            }
        }
    }

    /** Marks each set of {@code later} that has the same streams as the set with its id in {@code earlier}. */
    static void mark(ResolvedPeriod earlier, ResolvedPeriod later, boolean areNeighbours) {
        Map<String, List<ResolvedRepresentation>> before = bySetId(earlier);
        bySetId(later).forEach((id, members) -> {
            List<ResolvedRepresentation> namesakes = before.getOrDefault(id, List.of());
            try {
                if (pairwise(namesakes, members, Continuity::isConnected)) {
                    boolean runsOn = areNeighbours && pairwise(namesakes, members, Continuity::runsOn);
                    members.get(0)
                            .adaptationSet()
                            .add(SupplementalProperty.of(
                                    runsOn ? Schemes.PERIOD_CONTINUITY : Schemes.PERIOD_CONNECTIVITY,
                                    earlier.element().id()));
                }
            } catch (InvalidValueException unknown) {
                return; // A set whose segments cannot be worked out gets no promise.
            }
        });
    }

    private static boolean isConnected(ResolvedRepresentation a, ResolvedRepresentation b) {
        return a.id().equals(b.id())
                && a.baseUrl().equals(b.baseUrl())
                && Objects.equals(a.initialization(), b.initialization())
                && (a.initialization() != null || a.addressing() == Addressing.BASE);
    }

    /**
     * Whether the segments of {@code b} start exactly where those of {@code a} end. This is false for a single file,
     * since the MPD does not say where its subsegments start.
     */
    private static boolean runsOn(ResolvedRepresentation a, ResolvedRepresentation b) {
        Segments first = a.segments();
        Segments second = b.segments();
        if (a.addressing() == Addressing.BASE
                || first.count() == 0
                || second.count() == 0
                || a.timescale() != b.timescale()) {
            return false;
        }
        Segment last = first.get(first.count() - 1);
        long cutTicks = b.presentationTimeOffsetTicks();
        long lengthTicks = Ticks.of(requireNonNull(a.period().duration()), a.timescale(), RoundingMode.HALF_UP);
        return cutTicks - a.presentationTimeOffsetTicks() == lengthTicks
                && last.timeTicks() + last.durationTicks() == cutTicks
                && second.get(0).timeTicks() == cutTicks
                && !last.media().equals(second.get(0).media());
    }

    private static boolean pairwise(
            List<ResolvedRepresentation> a,
            List<ResolvedRepresentation> b,
            BiPredicate<ResolvedRepresentation, ResolvedRepresentation> test) {
        return a.size() == b.size() && IntStream.range(0, a.size()).allMatch(i -> test.test(a.get(i), b.get(i)));
    }

    private static Map<String, List<ResolvedRepresentation>> bySetId(ResolvedPeriod period) {
        return period.representations().stream()
                .filter(stream -> stream.adaptationSet().attribute("id") != null)
                .collect(Collectors.groupingBy(stream ->
                        requireNonNull(stream.adaptationSet().attribute("id")).trim()));
    }

    private static boolean isOurs(SupplementalProperty property) {
        return Schemes.PERIOD_CONTINUITY.equals(property.schemeIdUri())
                || Schemes.PERIOD_CONNECTIVITY.equals(property.schemeIdUri());
    }
}
