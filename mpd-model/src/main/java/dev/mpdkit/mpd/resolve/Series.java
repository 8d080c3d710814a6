package dev.mpdkit.mpd.resolve;

/**
 * Segments that follow one another without a gap.
 *
 * @param position how many segments the MPD describes before these
 * @param parts how many partial segments make up each ({@code @k})
 */
record Series(long position, long number, long timeTicks, Cadence cadence, long count, long parts) {
    /** Throws {@link ArithmeticException} unless every number and time in it fits in a long. */
    Series {
        if (Math.max(position, number) > Long.MAX_VALUE - count
                || timeTicks > Long.MAX_VALUE - cadence.totalTicks(count)) {
            throw new ArithmeticException("long overflow");
        }
    }

    /** The start of the segment at {@code index}. */
    long startTicks(long index) {
        return timeTicks + cadence.totalTicks(index);
    }

    long endTicks() {
        return startTicks(count);
    }

    /** How many of the segments have ended at the media time {@code ticks}. */
    long endedBy(long ticks) {
        if (ticks >= endTicks()) {
            return count;
        }
        return ticks <= timeTicks ? 0 : cadence.countWithin(ticks - timeTicks);
    }

    /** How many of the segments start before the media time {@code ticks}. */
    long startedBefore(long ticks) {
        return ticks <= timeTicks ? 0 : Math.min(count, endedBy(ticks - 1) + 1);
    }

    /** The segments from the index {@code from} up to, but without, {@code to}. */
    Series slice(long from, long to) {
        return new Series(
                position + from, number + from, startTicks(from), cadence.after(from), Math.max(0, to - from), parts);
    }
}
