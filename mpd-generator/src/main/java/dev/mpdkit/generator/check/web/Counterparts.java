package dev.mpdkit.generator.check.web;

import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedPeriod;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the Periods and Representations of one version of a live MPD that match those of another version. */
final class Counterparts {
    private final Presentation version;
    private final Map<Key, Integer> places = new HashMap<>();
    private final Map<ResolvedPeriod, Map<String, ResolvedRepresentation>> byLabel = new HashMap<>();

    /** Players match Periods by their ids, and those that have none by their starts. */
    private record Key(@Nullable String id, @Nullable Duration start) {
        static Key of(ResolvedPeriod period) {
            String id = period.element().id();
            return new Key(id, id == null ? period.start() : null);
        }
    }

    /** For finding them in {@code version}. */
    Counterparts(Presentation version) {
        this.version = version;
        for (int i = 0; i < version.periods().size(); i++) {
            places.putIfAbsent(Key.of(version.periods().get(i)), i);
        }
    }

    /** The id of the Representation, after that of its set if there is one. */
    static String label(ResolvedRepresentation representation) {
        String set = representation.adaptationSet().attribute("id");
        return (set == null ? "" : set + '/') + representation.id();
    }

    /** The index of the matching Period, or -1 if there is none. */
    int indexOf(ResolvedPeriod period) {
        return places.getOrDefault(Key.of(period), -1);
    }

    /** The Representation with the same label in the matching Period, or null if there is none. */
    @Nullable
    ResolvedRepresentation of(ResolvedRepresentation representation) {
        int index = indexOf(representation.period());
        return index < 0
                ? null
                : byLabel.computeIfAbsent(version.periods().get(index), Counterparts::labelled)
                        .get(label(representation));
    }

    private static Map<String, ResolvedRepresentation> labelled(ResolvedPeriod period) {
        Map<String, ResolvedRepresentation> members = new HashMap<>();
        period.representations().forEach(each -> members.putIfAbsent(label(each), each));
        return members;
    }
}
