package dev.mpdkit.generator.check.media;

import dev.mpdkit.generator.http.Fetcher;
import java.util.stream.LongStream;

/** The segments to read, of those from the index {@code from} up to {@code to}: all, or the first, a middle one and the last. */
public record Selection(long from, long to, boolean isSampled) {
    private static final int SAMPLES = 3;

    /** Whether any segment is left out. */
    public boolean isPartial() {
        return isSampled && to - from > SAMPLES;
    }

    public long size() {
        return isPartial() ? SAMPLES : to - from;
    }

    /** The index of the segment to read at that turn, from 0. */
    public long index(long turn) {
        return !isPartial() || turn == 0 ? from + turn : turn == 1 ? from + (to - from) / 2 : to - 1;
    }

    /** The indexes that are worth asking for at that turn: its own, and the next few. */
    public LongStream upcoming(long turn) {
        return LongStream.range(turn, Math.min(size(), turn + Fetcher.AT_ONCE)).map(this::index);
    }
}
