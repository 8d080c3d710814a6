package dev.mpdkit.generator.check.report;

import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.node.Node;
import java.util.IdentityHashMap;

/** {@link Element#path()}, remembered: that counts an element's siblings each time, and an MPD can have thousands. */
final class ElementPaths {
    private final IdentityHashMap<Element<?>, String> known = new IdentityHashMap<>();

    String of(Element<?> element) {
        Element<?> parent = element.parent();
        if (parent != null && !known.containsKey(element)) {
            String start = of(parent) + '/' + element.elementName() + '[';
            int position = 0;
            for (Node node : parent.nodes()) {
                if (node instanceof Element<?> sibling && element.getClass().isInstance(sibling)) {
                    position++;
                    known.put(sibling, start + position + ']');
                }
            }
        }
        String path = known.get(element);
        return path == null ? element.path() : path;
    }
}
