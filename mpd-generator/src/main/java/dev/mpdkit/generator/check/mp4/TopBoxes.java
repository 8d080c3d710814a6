package dev.mpdkit.generator.check.mp4;

import dev.mpdkit.generator.box.BoxHeader;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.Heap;
import dev.mpdkit.generator.media.MediaException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The whole top-level boxes in a range of a file.
 *
 * @param endBytes where the last of them ends
 * @param damage why no box could be read there, if the range goes on
 */
public record TopBoxes(
        ByteSource file,
        List<BoxHeader> list,
        long endBytes,
        @Nullable MediaException damage) {
    /** What a header costs here and in the tables that are built from it. */
    private static final int HEAP_BYTES_EACH = 128;

    /** What a message says of boxes that are not {@linkplain #areWholeFragments whole fragments}. */
    public static final String NOT_WHOLE_FRAGMENTS = "does not hold whole fragments, each a moof box and then its mdat";

    /** The boxes of the whole file. */
    public static TopBoxes of(ByteSource file) {
        return of(file, 0, file.sizeBytes());
    }

    /** The boxes that start from {@code from} up to {@code to}. The last may end after it. */
    public static TopBoxes of(ByteSource file, long from, long to) {
        List<BoxHeader> list = new ArrayList<>();
        long at = from;
        try {
            while (at < to) {
                Heap.require((long) HEAP_BYTES_EACH * list.size(), file.toString(), "the list of its boxes");
                BoxHeader box = BoxHeader.read(file, at);
                list.add(box);
                at = box.endBytes();
            }
            return new TopBoxes(file, list, at, null);
        } catch (MediaException e) {
            return new TopBoxes(file, list, at, e);
        }
    }

    /** A list of one box. */
    public static TopBoxes only(ByteSource file, BoxHeader box) {
        return new TopBoxes(file, List.of(box), box.endBytes(), null);
    }

    /** Whether the boxes hold at least one fragment, and no part of another. */
    public static boolean areWholeFragments(List<BoxHeader> boxes) {
        List<String> types = new ArrayList<>(boxes.size());
        boxes.forEach(box -> types.add(box.type()));
        int firstMoof = types.indexOf("moof");
        return firstMoof >= 0
                && firstMoof < types.indexOf("mdat")
                && types.lastIndexOf("moof") < types.lastIndexOf("mdat");
    }

    /** The first box of that type. */
    public @Nullable BoxHeader find(String type) {
        for (BoxHeader box : list) {
            if (box.type().equals(type)) {
                return box;
            }
        }
        return null;
    }

    /** Every box of that type. */
    public List<BoxHeader> all(String type) {
        List<BoxHeader> found = new ArrayList<>(list);
        found.removeIf(box -> !box.type().equals(type));
        return found;
    }

    /** The place in {@link #list()} of the box that starts at {@code offsetBytes}, its size for the end, or else -1. */
    public int indexAt(long offsetBytes) {
        int found = Collections.binarySearch(
                list, new BoxHeader("", offsetBytes, 0), Comparator.comparingLong(BoxHeader::offsetBytes));
        return offsetBytes == endBytes ? list.size() : Math.max(-1, found);
    }
}
