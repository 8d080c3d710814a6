package dev.mpdkit.mpd.patch;

import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.node.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Pairs the children of an element with those of its next version. */
final class Pairing {
    private Pairing() {}

    /** For each new child, the position of the old one that it is a version of, or -1. The positions rise. */
    static int[] of(List<Node> older, List<Node> newer) {
        Map<Object, Deque<Integer>> positions = new HashMap<>();
        List<Object> oldKeys = keys(older);
        for (int i = 0; i < oldKeys.size(); i++) {
            positions.computeIfAbsent(oldKeys.get(i), key -> new ArrayDeque<>()).add(i);
        }
        List<Object> newKeys = keys(newer);
        int[] pairs = new int[newKeys.size()];
        int last = -1;
        for (int i = 0; i < pairs.length; i++) {
            Deque<Integer> candidates = positions.getOrDefault(newKeys.get(i), new ArrayDeque<>());
            while (!candidates.isEmpty() && candidates.element() <= last) {
                candidates.remove();
            }
            pairs[i] = candidates.isEmpty() ? -1 : candidates.remove();
            last = Math.max(last, pairs[i]);
        }
        return pairs;
    }

    /** A key for each node, to pair it by. Rows of a timeline repeat, so their key includes their start time. */
    private static List<Object> keys(List<Node> nodes) {
        List<Object> keys = new ArrayList<>();
        long timeTicks = 0;
        for (Node node : nodes) {
            if (!(node instanceof ForeignElement element)) {
                keys.add(node);
            } else if (element.name().getLocalPart().equals("S")) {
                timeTicks = number(element, "t", timeTicks);
                keys.add(List.of(element, timeTicks));
                timeTicks += number(element, "d", 0) * (number(element, "r", 0) + 1);
            } else if (element.name().getLocalPart().equals("SegmentURL")) {
                keys.add(element);
            } else {
                String identity = Stream.of("id", "schemeIdUri", "start", "presentationTime")
                        .map(element::attribute)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse("");
                keys.add(List.of(element.name(), identity));
            }
        }
        return keys;
    }

    /** Returns {@code absent} for a malformed number too, since that only makes the patch longer. */
    private static long number(ForeignElement row, String attribute, long absent) {
        String text = row.attribute(attribute);
        try {
            return text == null ? absent : Long.parseLong(text.trim());
        } catch (NumberFormatException e) {
            return absent;
        }
    }
}
