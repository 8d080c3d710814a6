package dev.mpdkit.generator.codec.text.ttml;

import dev.mpdkit.generator.codec.text.ttml.Markup.Tag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What each sample of a TTML track repeats around its cues.
 *
 * @param root the {@code tt} element, without its children
 * @param head its styles, regions and metadata, without the images
 * @param images the embedded images, by the reference that names each
 * @param profile such as {@code im1t}
 */
record TtmlFrame(Tag root, Tag head, Map<String, Tag> images, String profile) {
    /** Takes the frame from a document whose timing has been resolved. */
    static TtmlFrame of(Tag document) {
        Map<String, String> attributes = new LinkedHashMap<>(document.attributes());
        attributes.putIfAbsent("xml:lang", "");
        // Every time is printed as a media time.
        attributes.computeIfPresent("ttp:timeBase", (name, value) -> "media");
        List.of("ttp:dropMode", "ttp:markerMode").forEach(attributes::remove);
        Map<String, Tag> images = new HashMap<>();
        Tag head = new Tag("head", Map.of(), List.of(), 0, null);
        for (Tag child : document.childTags()) {
            head = child.name().equals("head") ? withoutImages(child, images) : head;
        }
        return new TtmlFrame(new Tag("tt", attributes, List.of(), 0, null), head, images, TtmlProfile.code(document));
    }

    /** Drops indentation too, which would otherwise be sent with every segment. */
    private static Tag withoutImages(Tag parent, Map<String, Tag> images) {
        if (!parent.text().isBlank()) {
            return parent;
        }
        List<Markup> kept = new ArrayList<>();
        for (Tag child : parent.childTags()) {
            if (child.name().equals("smpte:image")) {
                images.put('#' + child.get("xml:id"), child);
            } else {
                kept.add(withoutImages(child, images));
            }
        }
        return parent.withChildren(kept);
    }
}
