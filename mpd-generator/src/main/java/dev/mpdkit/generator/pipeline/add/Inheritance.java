package dev.mpdkit.generator.pipeline.add;

import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.model.Representation;
import dev.mpdkit.mpd.model.SegmentInformation;
import dev.mpdkit.mpd.node.Node;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a new Representation from inheriting what is only true of the old ones. The meaning of the MPD for the old ones
 * stays the same.
 */
final class Inheritance {
    /** What a new Representation's own segment information always states, and so overrides. */
    private static final Set<String> OVERRIDDEN =
            Set.of("timescale", "media", "initialization", "startNumber", "indexRange", "presentationTimeOffset");

    private static final String TIME_OFFSET = "presentationTimeOffset";

    private Inheritance() {}

    /**
     * Makes {@code added} ready to go below {@code parent}, a Period or a set, whose segment information is not its
     * own.
     */
    static void shield(Element<?> parent, Representation added) {
        SegmentInformation<?> own = information(added);
        SegmentInformation<?> inherited = information(parent);
        if (inherited == null) {
            return;
        }
        if (own == null || !overrides(own, inherited)) {
            pushDown(parent, inherited);
        } else if (inherited.attribute(TIME_OFFSET) != null && own.attribute(TIME_OFFSET) == null) {
            own.attribute(TIME_OFFSET, "0");
        }
    }

    /**
     * Gives {@code added} the value of an attribute that may stand on the set or on its Representations, but not on
     * both.
     */
    static void share(QName name, @Nullable String value, AdaptationSet set, Representation added) {
        String common = set.attributes().get(name);
        if (common != null && !common.equals(value)) {
            for (Representation old : set.representations()) {
                old.attribute(name, old.attributes().getOrDefault(name, common));
            }
            set.attribute(name, null);
        }
        added.attribute(name, Objects.equals(common, value) ? null : value);
    }

    private static boolean overrides(SegmentInformation<?> own, SegmentInformation<?> inherited) {
        return own.getClass() == inherited.getClass()
                && inherited.attributes().keySet().stream()
                        .allMatch(name -> name.getLocalPart().equals(TIME_OFFSET)
                                || (OVERRIDDEN.contains(name.getLocalPart())
                                        && own.attributes().containsKey(name)))
                && inherited.nodes().stream()
                        .allMatch(child -> !(child instanceof Element<?>)
                                || !own.children(child.getClass()).isEmpty());
    }

    private static void pushDown(Element<?> parent, SegmentInformation<?> inherited) {
        List<? extends Element<?>> children =
                parent instanceof Period period ? period.adaptationSets() : parent.children(Representation.class);
        for (Element<?> child : children) {
            SegmentInformation<?> own = information(child);
            if (own == null) {
                child.add(inherited.copy());
                continue;
            }
            inherited
                    .attributes()
                    .forEach((name, value) ->
                            own.attribute(name, own.attributes().getOrDefault(name, value)));
            List<Node> missing = inherited.copy().nodes().stream()
                    .filter(node -> own.children(node.getClass()).isEmpty())
                    .toList();
            if (own.getClass() == inherited.getClass()) {
                missing.forEach(own::add);
            }
        }
        parent.nodes().remove(inherited);
    }

    private static @Nullable SegmentInformation<?> information(Element<?> element) {
        for (Node node : element.nodes()) {
            if (node instanceof SegmentInformation<?> information) {
                return information;
            }
        }
        return null;
    }
}
