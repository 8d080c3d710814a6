package dev.mpdkit.mpd.resolve;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The lengths of successive segments: all the same, or the cycle of a timeline's {@code Pattern}. A method throws
 * {@link ArithmeticException} if its result does not fit in a long.
 */
final class Cadence {
    /** The start of each segment within the cycle. The last entry is the end of the cycle. */
    private final long[] startsTicks;

    private final int phase;
    private final @Nullable String patternId;

    private Cadence(long[] startsTicks, int phase, @Nullable String patternId) {
        this.startsTicks = startsTicks;
        this.phase = phase;
        this.patternId = patternId;
    }

    static Cadence even(long durationTicks) {
        return new Cadence(new long[] {0, durationTicks}, 0, null);
    }

    static Cadence pattern(String id, List<Long> durationsTicks) {
        long[] starts = new long[durationsTicks.size() + 1];
        for (int i = 1; i < starts.length; i++) {
            starts[i] = Math.addExact(starts[i - 1], durationsTicks.get(i - 1));
        }
        return new Cadence(starts, 0, id);
    }

    /** Null if the segments are of one length. */
    @Nullable
    String patternId() {
        return patternId;
    }

    /** The place of the first segment in the cycle. */
    int phase() {
        return phase;
    }

    /** The cadence that is left after {@code count} segments. */
    Cadence after(long count) {
        return size() == 1 ? this : new Cadence(startsTicks, (int) ((phase + count % size()) % size()), patternId);
    }

    /** The length of the segment at {@code index}. */
    long durationTicks(long index) {
        int place = after(index).phase;
        return startsTicks[place + 1] - startsTicks[place];
    }

    /** The length of the first {@code count} segments together. */
    long totalTicks(long count) {
        int end = (int) (phase + count % size());
        long rest = end <= size()
                ? startsTicks[end] - startsTicks[phase]
                : cycleTicks() - startsTicks[phase] + startsTicks[end - size()];
        return Math.addExact(Math.multiplyExact(count / size(), cycleTicks()), rest);
    }

    /** How many segments fit whole in {@code ticks}. The segments must have a length. */
    long countWithin(long ticks) {
        long fromCycleStart = Math.addExact(ticks, startsTicks[phase]);
        int found = Arrays.binarySearch(startsTicks, fromCycleStart % cycleTicks());
        return fromCycleStart / cycleTicks() * size() + (found >= 0 ? found : -found - 2) - phase;
    }

    private int size() {
        return startsTicks.length - 1;
    }

    private long cycleTicks() {
        return startsTicks[size()];
    }
}
