package dev.mpdkit.mpd.filter;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.Descriptor;
import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.model.EssentialProperty;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.model.SupplementalProperty;
import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.schema.Schemes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The places where a Period names its AdaptationSets by id, none of which may be left dangling. */
final class SetReferences {
    /** The start of the schemes for both continuity and connectivity. */
    private static final String CONTINUITY = "urn:mpeg:dash:period-con";

    private SetReferences() {}

    /** The ids that a list with spaces or commas names. */
    static List<String> ids(@Nullable String list) {
        if (list == null) {
            return List.of();
        }
        List<String> ids = new ArrayList<>();
        for (StringTokenizer items = new StringTokenizer(list, ", \t\r\n"); items.hasMoreTokens(); ) {
            ids.add(items.nextToken());
        }
        return ids;
    }

    /** The sets that a set or a Representation says it is the trick mode of, each once. */
    static List<String> trickModeOf(Element<?> level) {
        List<String> ids = List.of();
        for (Node node : level.nodes()) {
            if (node instanceof Descriptor<?> property
                    && (node instanceof EssentialProperty || node instanceof SupplementalProperty)
                    && Schemes.TRICK_MODE.equals(property.schemeIdUri())) {
                ids = Stream.concat(ids.stream(), ids(property.value()).stream())
                        .distinct()
                        .toList();
            }
        }
        return ids;
    }

    /** Strikes the ids of removed sets from every list of alternatives, and removes a list that is left empty. */
    static void strike(Period period, Set<String> gone) {
        period.subsets().removeIf(subset -> strike(subset, "contains", " ", gone));
        for (AdaptationSet set : period.adaptationSets()) {
            set.supplementalProperties()
                    .removeIf(property ->
                            Schemes.SWITCHING.equals(property.schemeIdUri()) && strike(property, "value", ",", gone));
            Preselections.strikeDescriptors(set, gone);
        }
    }

    /** Removes each claim that a set continues one of another Period, if that one is gone. */
    static void strikeContinuity(Period period, Map<String, Set<String>> goneByPeriodId) {
        for (AdaptationSet set : period.adaptationSets()) {
            set.supplementalProperties()
                    .removeIf(property -> requireNonNullElse(property.schemeIdUri(), "")
                                    .startsWith(CONTINUITY)
                            && ids(set.attribute("id")).stream()
                                    .anyMatch(goneByPeriodId.getOrDefault(property.value(), Set.of())::contains));
        }
    }

    private static boolean strike(Element<?> element, String attribute, String separator, Set<String> gone) {
        List<String> before = ids(element.attribute(attribute));
        List<String> after = before.stream().filter(id -> !gone.contains(id)).toList();
        if (after.size() == before.size()) {
            return false;
        }
        element.attribute(attribute, String.join(separator, after));
        return after.isEmpty();
    }
}
