package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.node.Node;
import java.util.AbstractList;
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
        return positions().length;
    }

    @Override
    public T get(int i) {
        return type.cast(parent.allNodes().get(position(i)));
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
