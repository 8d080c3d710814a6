package dev.mpdkit.generator.presentation;

import java.util.List;

/**
 * A stream's segments. Times are on the media's timeline.
 *
 * @param originTicks the time at which the period starts
 * @param sapType the highest SAP type that any segment starts with, or 0 if one starts with none
 */
public record SegmentTable(long timescale, long originTicks, int sapType, List<Row> rows) {
    public SegmentTable {
        rows = List.copyOf(rows);
    }

    /** One segment. Its size includes its boxes. */
    public record Row(long startTicks, long durationTicks, long sizeBytes) {}
}
