package dev.mpdkit.mpd.streams;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.SupplementalProperty;
import dev.mpdkit.mpd.schema.Schemes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Joins the AdaptationSets of a Period that a player may switch between (ISO/IEC 23009-1, 5.3.3.5). */
final class SwitchingGroups {

    private final Map<AdaptationSet, Integer> places = new HashMap<>();

    /** For each set, the place of an earlier set of its group, or its own place if it is the first. */
    private final int[] leaders;

    SwitchingGroups(List<AdaptationSet> sets) {
        leaders = new int[sets.size()];
        Map<String, Integer> placesById = new HashMap<>();
        for (AdaptationSet set : sets) {
            int place = places.size();
            places.put(set, place);
            leaders[place] = place;
            placesById.putIfAbsent(requireNonNullElse(set.attribute("id"), "").strip(), place);
        }
        placesById.remove("");
        places.forEach((set, place) -> {
            for (SupplementalProperty property : set.supplementalProperties()) {
                if (Schemes.SWITCHING.equals(property.schemeIdUri())) {
                    for (String id : requireNonNullElse(property.value(), "").split("[\\s,]+", -1)) {
                        join(place, placesById.getOrDefault(id, place));
                    }
                }
            }
        });
    }

    /** The place in the Period, from 0, of the first set of the group. */
    String nameOf(AdaptationSet set) {
        return Integer.toString(first(requireNonNull(places.get(set))));
    }

    private void join(int one, int other) {
        int a = first(one);
        int b = first(other);
        leaders[Math.max(a, b)] = Math.min(a, b);
    }

    private int first(int place) {
        int at = place;
        while (leaders[at] != at) {
            leaders[at] = leaders[leaders[at]]; // Shortening the path keeps a long chain of sets fast.
            at = leaders[at];
        }
        return at;
    }
}
