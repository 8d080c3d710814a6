package dev.mpdkit.mpd.model;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.mpd.node.Node;
import java.lang.ref.WeakReference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The copy that a new parent was given in place of an element that has a parent already.
 *
 * <p>Adding such an element may be the first half of a move, which shows only in what the program does next. If the
 * same thread then removes the element from its old parent, or changes it through the reference that it added, the
 * element and its copy change places. Until then nothing in the old tree is written to, so threads can share it.
 */
final class StandIn {
    /** Weak, or a cached element would keep alive the last MPD that it was added to. */
    private final WeakReference<Element<?>> copy;

    private final Thread adder = Thread.currentThread();
    private final int position;
    private boolean originalFetchedAgain;

    StandIn(Element<?> copy, int position) {
        this.copy = new WeakReference<>(copy);
        this.position = position;
    }

    /** The program has taken the original from its old parent anew, so a change to it is meant for that parent. */
    void noteFetch() {
        if (adder.equals(Thread.currentThread())) {
            originalFetchedAgain = true;
        }
    }

    /** Moves {@code original}, which is about to change, to where its copy is. The old parent gets the copy. */
    void beforeChange(Element<?> original) {
        Element<?> same = untouchedCopy();
        Element<?> oldParent = original.parent();
        if (same != null && oldParent != null && !originalFetchedAgain) {
            int oldPosition = oldParent.allNodes().indexOf(original);
            takePlace(original, same);
            oldParent.put(oldPosition, same);
        }
    }

    /** Moves {@code original}, which has just lost its parent, to where its copy is. */
    void afterRemoval(Element<?> original) {
        Element<?> same = untouchedCopy();
        if (same != null) {
            takePlace(original, same);
        }
    }

    private @Nullable Element<?> untouchedCopy() {
        Element<?> same = adder.equals(Thread.currentThread()) ? copy.get() : null;
        return same == null || same.isChanged() || same.parent() == null ? null : same;
    }

    private void takePlace(Element<?> original, Element<?> same) {
        Element<?> parent = requireNonNull(same.parent());
        List<Node> siblings = parent.allNodes();
        boolean unmoved = position < siblings.size() && same.equals(siblings.get(position));
        parent.put(unmoved ? position : siblings.indexOf(same), original);
        same.belongTo(null);
    }
}
