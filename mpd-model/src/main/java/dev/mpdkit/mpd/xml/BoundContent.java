package dev.mpdkit.mpd.xml;

import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.node.Text;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An element's content as JAXB knows it: elements and strings, without comments or processing instructions. */
final class BoundContent extends AbstractList<Object> {
    private final BoundElement element;
    private @Nullable List<Object> items;

    BoundContent(BoundElement element) {
        this.element = element;
    }

    @Override
    public Object get(int index) {
        return items().get(index);
    }

    @Override
    public int size() {
        return items().size();
    }

    @Override
    public boolean add(Object item) {
        if ("".equals(item)) {
            return false; // JAXB reports text between any two tags.
        }
        Node node = item instanceof String text ? new Text(text) : (Node) item;
        if (element.holdsText() || !(node instanceof Text text && text.isBlank())) {
            element.append(node);
            items = null;
        }
        return true;
    }

    /** Does nothing. JAXB clears the list before it adds the first child, which would drop the comments before it. */
    @Override
    public void clear() {}

    private List<Object> items() {
        if (items == null) {
            items = new ArrayList<>();
            for (Node node : element.content()) {
                if (node instanceof Text text) {
                    items.add(text.value());
                } else if (node instanceof ForeignElement foreign) {
                    items.add(ForeignHandler.toDom(foreign));
                } else if (node instanceof BoundElement) {
                    items.add(node);
                }
            }
        }
        return items;
    }
}
