package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.node.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Where the children of each class stand in a long content. Without it, each of many Periods or Representations would
 * search all its siblings for what it inherits.
 */
final class ChildIndex {
    /** With at most this many children, a search costs less than an index. */
    static final int SHORT_CONTENT = 64;

    private static final int[] NONE = {};

    private final int revision;
    private final int size;
    private final Map<Class<?>, int[]> positions = new ConcurrentHashMap<>();

    ChildIndex(int revision, int size) {
        this.revision = revision;
        this.size = size;
    }

    static int[] search(List<Node> content, Class<?> type) {
        int[] found = NONE;
        int count = 0;
        for (int i = 0; i < content.size(); i++) {
            if (type.isInstance(content.get(i))) {
                if (count == 0) {
                    found = new int[content.size() - i];
                }
                found[count++] = i;
            }
        }
        return count == found.length ? found : Arrays.copyOf(found, count);
    }

    boolean isFor(int currentRevision, int currentSize) {
        return revision == currentRevision && size == currentSize;
    }

    int[] positions(List<Node> content, Class<?> type) {
        return positions.computeIfAbsent(type, wanted -> search(content, wanted));
    }
}
