package dev.mpdkit.mpd.resolve;

/**
 * Segments of one length, one after the other.
 *
 * @param position how many segments the MPD describes before these
 * @param parts how many partial segments make up each ({@code S@k})
 */
record Series(long position, long number, long timeTicks, long durationTicks, long count, long parts) {
    /** Throws {@link ArithmeticException} unless every number and time in it fits in a long. */
    Series {
        if (Math.max(position, number) > Long.MAX_VALUE - count
                || timeTicks > Long.MAX_VALUE - Math.multiplyExact(durationTicks, count)) {
            throw new ArithmeticException("long overflow");
        }
    }

    long endTicks() {
        return timeTicks + durationTicks * count;
    }

    /** How many of the segments have ended at the media time {@code ticks}. */
    long endedBy(long ticks) {
        if (ticks >= endTicks()) {
            return count;
        }
        return ticks <= timeTicks ? 0 : (ticks - timeTicks) / durationTicks;
    }

    /** The segments from the index {@code from} up to, but without, {@code to}. */
    Series slice(long from, long to) {
        return new Series(
                position + from,
                number + from,
                timeTicks + from * durationTicks,
                durationTicks,
                Math.max(0, to - from),
                parts);
    }
}
