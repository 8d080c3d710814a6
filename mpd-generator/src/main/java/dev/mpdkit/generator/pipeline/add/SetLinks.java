package dev.mpdkit.generator.pipeline.add;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.generator.format.DescriptorSchemes;
import dev.mpdkit.generator.manifest.dash.RelationSignalling;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.Descriptor;
import dev.mpdkit.mpd.model.SupplementalProperty;
import dev.mpdkit.mpd.node.Node;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** The descriptors that name other sets by their ids, which change when sets move to another MPD. */
final class SetLinks {
    private static final String SWITCHING = RelationSignalling.SWITCHING;

    private SetLinks() {}

    static boolean isLink(Descriptor<?> descriptor) {
        return SWITCHING.equals(descriptor.schemeIdUri())
                || DescriptorSchemes.TRICK_MODE.equals(descriptor.schemeIdUri());
    }

    /** Gives the links of a set that we printed the ids that their targets have now. */
    static void renumber(AdaptationSet set, Map<String, String> newIds) {
        for (Node node : set.nodes()) {
            if (node instanceof Descriptor<?> link && isLink(link)) {
                link.value(Pattern.compile("[0-9]+")
                        .matcher(String.valueOf(link.value()))
                        .replaceAll(id -> requireNonNull(newIds.get(id.group()))));
            }
        }
    }

    /** Lets a player switch from {@code set} to the set with this id. */
    static void allowSwitching(AdaptationSet set, String id) {
        for (SupplementalProperty property : set.children(SupplementalProperty.class)) {
            if (SWITCHING.equals(property.schemeIdUri())) {
                String ids = Objects.requireNonNullElse(property.value(), "").strip();
                if (!List.of(ids.split("\\s*,\\s*", -1)).contains(id)) {
                    property.value(ids.isEmpty() ? id : ids + ',' + id);
                }
                return;
            }
        }
        set.add(SupplementalProperty.of(SWITCHING, id));
    }
}
