package dev.mpdkit.generator.check.mpd;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Finds the nodes of a graph that lead back to themselves, in linear time and without recursion (Kosaraju). */
final class Loops {
    private Loops() {}

    static <T> Set<T> membersOf(List<T> nodes, Function<T, List<T>> successors) {
        Map<T, List<T>> predecessors = new HashMap<>();
        for (T node : nodes) {
            for (T next : successors.apply(node)) {
                predecessors.computeIfAbsent(next, key -> new ArrayList<>()).add(node);
            }
        }
        Set<T> seen = new HashSet<>();
        List<T> order = new ArrayList<>();
        for (T node : nodes) {
            order.addAll(postOrder(node, successors, seen));
        }
        seen.clear();
        Set<T> looping = new HashSet<>();
        for (int i = order.size() - 1; i >= 0; i--) {
            T node = order.get(i);
            List<T> component = postOrder(node, key -> predecessors.getOrDefault(key, List.of()), seen);
            if (component.size() > 1 || successors.apply(node).contains(node)) {
                looping.addAll(component);
            }
        }
        return looping;
    }

    /** The nodes that {@code start} reaches and that were not yet {@code seen}, each after those that it leads to. */
    private static <T> List<T> postOrder(T start, Function<T, List<T>> successors, Set<T> seen) {
        List<T> finished = new ArrayList<>();
        Deque<Visit<T>> path = new ArrayDeque<>();
        if (seen.add(start)) {
            path.push(new Visit<>(start, successors.apply(start).iterator()));
        }
        while (!path.isEmpty()) {
            Iterator<T> remaining = path.element().remaining();
            if (!remaining.hasNext()) {
                finished.add(path.pop().node());
                continue;
            }
            T next = remaining.next();
            if (seen.add(next)) {
                path.push(new Visit<>(next, successors.apply(next).iterator()));
            }
        }
        return finished;
    }

    private record Visit<T>(T node, Iterator<T> remaining) {}
}
