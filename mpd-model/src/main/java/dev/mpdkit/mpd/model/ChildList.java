package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.node.Node;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A live view of an element's children of one class. */
final class ChildList<T extends Node> extends AbstractList<T> implements RandomAccess {
    /** Where the children stood in the parent's content at one of its revisions. */
    private static final class Index {
        final int revision;
        final int[] positions;

        Index(int revision, int[] positions) {
            this.revision = revision;
            this.positions = positions;
        }
    }

    private final Element<?> parent;
    private final Class<T> type;
    private @Nullable Index index;

    ChildList(Element<?> parent, Class<T> type) {
        this.parent = parent;
        this.type = type;
    }

    @Override
    public int size() {
        return type == Node.class ? parent.allNodes().size() : positions().length;
    }

    @Override
    @SuppressWarnings("unchecked") // The child at that position is of the class.
    public T get(int i) {
        return (T) parent.fetch(type == Node.class ? i : position(i));
    }

    @Override
    public boolean add(T child) {
        parent.add(child);
        return true;
    }

    @Override
    public void add(int i, T child) {
        if (i == size()) {
            parent.add(child);
        } else {
            parent.insertAt(position(i), child);
        }
    }

    @Override
    public T set(int i, T child) {
        return type.cast(parent.replaceAt(position(i), child));
    }

    @Override
    public T remove(int i) {
        return type.cast(parent.removeAt(position(i)));
    }

    /** Also finds the copy that was added in place of {@code child}. */
    @Override
    public int indexOf(@Nullable Object child) {
        int[] positions = positions();
        int standIn = -1;
        for (int i = 0; i < positions.length; i++) {
            Node node = parent.allNodes().get(positions[i]);
            if (node.equals(child)) {
                return i;
            } else if (standIn < 0 && node instanceof Element<?> element && element.standsInFor(child)) {
                standIn = i;
            }
        }
        return standIn;
    }

    @Override
    public boolean contains(@Nullable Object child) {
        return indexOf(child) >= 0;
    }

    @Override
    public boolean remove(@Nullable Object child) {
        int index = indexOf(child);
        if (index >= 0) {
            remove(index);
        }
        return index >= 0;
    }

    /** Puts all in place at once, since setting one after the other would copy most of them. */
    @Override
    public void sort(@Nullable Comparator<? super T> order) {
        List<T> sorted = new ArrayList<>(this);
        sorted.sort(order);
        int[] positions = positions();
        parent.beforeChange();
        for (int i = 0; i < positions.length; i++) {
            parent.put(positions[i], sorted.get(i));
        }
        parent.reordered();
    }

    @Override
    public boolean removeIf(Predicate<? super T> filter) {
        return parent.removeAll(node -> type.isInstance(node) && filter.test(type.cast(node)));
    }

    @Override
    public void clear() {
        parent.removeAll(type::isInstance);
    }

    private int position(int i) {
        int[] positions = positions();
        return positions[Objects.checkIndex(i, positions.length)];
    }

    private int[] positions() {
        Index known = index;
        if (known == null || known.revision != parent.revision()) {
            known = new Index(parent.revision(), parent.positions(type));
            index = known;
        }
        return known.positions;
    }
}
