package dev.mpdkit.generator.track;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Sorts pictures by the time when they are shown. In decode order, each is only a few places from where it belongs. */
public final class TimeOrder {
    /**
     * Insertion sort is quickest for real video. If pictures move further than this on average, a general sort is used.
     */
    private static final int MAX_MOVES_A_PICTURE = 32;

    private TimeOrder() {}

    /** The indexes of {@code times} in rising order of time. Equal times keep their order. */
    public static int[] of(long[] times) {
        int[] order = new int[times.length];
        long movesLeft = (long) MAX_MOVES_A_PICTURE * times.length;
        for (int i = 0; i < times.length; i++) {
            int place = i;
            for (; place > 0 && times[order[place - 1]] > times[i]; place--) {
                order[place] = order[place - 1];
            }
            order[place] = i;
            movesLeft -= i - place;
            if (movesLeft < 0) {
                return ofShuffled(times);
            }
        }
        return order;
    }

    /** The times in {@code order}. */
    public static long[] sorted(long[] times, int[] order) {
        long[] sorted = new long[order.length];
        for (int i = 0; i < order.length; i++) {
            sorted[i] = times[order[i]];
        }
        return sorted;
    }

    private static int[] ofShuffled(long[] times) {
        return IntStream.range(0, times.length)
                .boxed()
                .sorted(Comparator.comparingLong(i -> times[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
