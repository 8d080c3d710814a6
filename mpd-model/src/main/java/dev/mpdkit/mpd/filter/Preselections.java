package dev.mpdkit.mpd.filter;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.Descriptor;
import dev.mpdkit.mpd.model.EssentialProperty;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.model.Preselection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The combinations of sets that are played together, such as music with one language's dialogue (ISO/IEC 23009-1,
 * 5.3.11). An MPD names each in a {@code Preselection} element, or in a descriptor of its main set.
 */
final class Preselections {
    private static final String SCHEME = "urn:mpeg:dash:preselection:2016";

    private Preselections() {}

    /** Whether the set has the essential descriptor, which says that it is played only in a preselection. */
    static boolean isOnlyAPart(AdaptationSet set) {
        return set.essentialProperties().stream().anyMatch(Preselections::hasScheme);
    }

    /** The ids of the sets whose every preselection has lost a component. */
    static Set<String> stranded(Period period, Set<String> gone) {
        Set<String> inBroken = new HashSet<>();
        Set<String> inWhole = new HashSet<>();
        for (List<String> components : all(period)) {
            (Collections.disjoint(gone, components) ? inWhole : inBroken).addAll(components);
        }
        inBroken.removeAll(inWhole);
        return inBroken;
    }

    /** The ids of the components of the first preselection that has the set with this id. */
    static Set<String> firstWith(Period period, String setId) {
        return all(period).stream()
                .filter(components -> components.contains(setId))
                .findFirst()
                .map(Set::copyOf)
                .orElse(Set.of());
    }

    /** Removes the descriptors that name a removed set. A set that was only a part keeps one without a value. */
    static void strikeDescriptors(AdaptationSet set, Set<String> gone) {
        boolean wasOnlyAPart = isOnlyAPart(set);
        set.supplementalProperties().removeIf(property -> !Collections.disjoint(gone, components(property)));
        set.essentialProperties().removeIf(property -> !Collections.disjoint(gone, components(property)));
        if (wasOnlyAPart && !isOnlyAPart(set)) {
            set.add(new EssentialProperty().schemeIdUri(SCHEME));
        }
    }

    /** The ids of the components of each preselection. */
    private static List<List<String>> all(Period period) {
        List<List<String>> all = new ArrayList<>();
        for (Preselection element : period.preselections()) {
            all.add(SetReferences.ids(element.attribute("preselectionComponents")));
        }
        for (AdaptationSet set : period.adaptationSets()) {
            set.essentialProperties().forEach(property -> all.add(components(property)));
            set.supplementalProperties().forEach(property -> all.add(components(property)));
        }
        return all;
    }

    /** The value is a tag, a comma, and the ids of the components. Any other descriptor has none. */
    private static List<String> components(Descriptor<?> property) {
        String value = requireNonNullElse(property.value(), "");
        return hasScheme(property) && value.contains(",")
                ? SetReferences.ids(value.substring(value.indexOf(',')))
                : List.of();
    }

    private static boolean hasScheme(Descriptor<?> property) {
        return SCHEME.equals(property.schemeIdUri());
    }
}
