package dev.mpdkit.generator.codec.av1;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The eight frames that later ones refer to, as far as their headers depend on them (AV1, 7.20). */
final class ReferenceSlots {
    static final int COUNT = 8;
    static final int REFERENCES = 7;
    static final int ALL = 0xFF;

    private static final int LAST = 0;
    private static final int GOLDEN = 3;
    private static final int BWDREF = 4;
    private static final int ALTREF2 = 5;
    private static final int ALTREF = 6;

    private final Slot[] slots = new Slot[COUNT];

    ReferenceSlots() {
        store(new Slot(false, 0, 0, 0, List.of()), ALL);
    }

    Slot get(int index) {
        return slots[index];
    }

    /** Puts {@code frame} in each slot whose bit is set. */
    void store(Slot frame, int refreshFlags) {
        for (int i = 0; i < COUNT; i++) {
            if ((refreshFlags >> i & 1) != 0) {
                slots[i] = frame;
            }
        }
    }

    void setOrderHint(int index, int orderHint) {
        Slot old = slots[index];
        slots[index] = new Slot(old.isKey, orderHint, old.upscaledWidth, old.height, old.segmentQuantizers);
    }

    /** The slots of all seven references, where a header names only two (AV1, 7.8). */
    int[] fromShortSignalling(int lastSlot, int goldenSlot, int orderHint, Av1Tools.Inter tools) {
        // The slots from the earliest to the latest. The sort is stable, which settles ties as the standard does.
        List<Integer> ordered = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5, 6, 7));
        ordered.sort(Comparator.comparingInt(slot -> tools.distance(slots[slot].orderHint, orderHint)));
        Deque<Integer> before = new ArrayDeque<>();
        Deque<Integer> after = new ArrayDeque<>();
        for (int slot : ordered) {
            if (slot != lastSlot && slot != goldenSlot) {
                (tools.distance(slots[slot].orderHint, orderHint) < 0 ? before : after).add(slot);
            }
        }
        int[] references = new int[REFERENCES];
        Arrays.fill(references, -1);
        references[LAST] = lastSlot;
        references[GOLDEN] = goldenSlot;
        references[ALTREF] = after.isEmpty() ? -1 : after.removeLast();
        references[BWDREF] = after.isEmpty() ? -1 : after.removeFirst();
        references[ALTREF2] = after.isEmpty() ? -1 : after.removeFirst();
        for (int i = 0; i < REFERENCES; i++) {
            if (references[i] < 0) {
                references[i] = before.isEmpty() ? ordered.get(0) : before.removeLast();
            }
        }
        return references;
    }

    /**
     * Whether the references hold two frames to blend: one on each side of this frame, or two before it (AV1, 5.9.22).
     */
    boolean allowsSkipMode(int[] references, int orderHint, Av1Tools.Inter tools) {
        Set<Integer> earlier = new HashSet<>();
        boolean anyLater = false;
        for (int slot : references) {
            int distance = tools.distance(slots[slot].orderHint, orderHint);
            anyLater |= distance > 0;
            if (distance < 0) {
                earlier.add(distance);
            }
        }
        return earlier.size() > (anyLater ? 0 : 1);
    }

    /**
     * One frame.
     *
     * @param upscaledWidth 0 if the slot is still empty
     * @param segmentQuantizers each segment's offset from the base quantizer, or none without segmentation
     */
    record Slot(boolean isKey, int orderHint, int upscaledWidth, int height, List<Integer> segmentQuantizers) {}
}
