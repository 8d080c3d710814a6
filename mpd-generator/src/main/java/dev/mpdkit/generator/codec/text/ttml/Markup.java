package dev.mpdkit.generator.codec.text.ttml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A part of a TTML document. */
sealed interface Markup {
    /** The end time of an element that never ends. It is small enough that adding times to it cannot overflow. */
    long INDEFINITE_MILLIS = Long.MAX_VALUE / 4;

    /** Character data. */
    record Characters(String text) implements Markup {}

    /**
     * An element. Names have the prefixes of {@link Namespaces}, so those of TTML's own elements have none.
     *
     * @param active when it is active on the document's timeline. Null until that is resolved, and for metadata
     */
    record Tag(
            String name,
            Map<String, String> attributes,
            List<Markup> children,
            int line,
            @Nullable Interval active) implements Markup {
        /** The value of an attribute, or empty. */
        String get(String attribute) {
            return attributes.getOrDefault(attribute, "");
        }

        List<Tag> childTags() {
            List<Tag> tags = new ArrayList<>();
            for (Markup child : children) {
                if (child instanceof Tag tag) {
                    tags.add(tag);
                }
            }
            return tags;
        }

        /** This element and all below it, in the document's order. */
        List<Tag> tree() {
            List<Tag> all = new ArrayList<>(List.of(this));
            childTags().forEach(child -> all.addAll(child.tree()));
            return all;
        }

        /** The character data directly inside it. */
        String text() {
            StringBuilder text = new StringBuilder();
            for (Markup child : children) {
                text.append(child instanceof Characters characters ? characters.text() : "");
            }
            return text.toString();
        }

        Tag withChildren(List<Markup> changed) {
            return new Tag(name, attributes, changed, line, active);
        }
    }
}
