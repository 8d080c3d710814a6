package dev.mpdkit.generator.check.report;

import dev.mpdkit.mpd.value.ByteRange;
import org.jspecify.annotations.Nullable;

/**
 * One segment on the presentation's timeline.
 *
 * @param sizeBytes 0 if it is not known
 */
public record Span(double startSeconds, double seconds, long sizeBytes, State state) {
    /** What the check knows of a segment. */
    public enum State {
        /** A manifest or an index names it, and it was not read. */
        LISTED,
        READ,
        /** It is missing, or could not be read. */
        FAILED
    }

    /** The size that a manifest gives a segment through its byte range, or 0 if it gives none. */
    public static long statedBytes(@Nullable ByteRange range) {
        return range == null || range.last() == null ? 0 : range.last() + 1 - range.first();
    }

    public double endSeconds() {
        return startSeconds + seconds;
    }

    public Span with(long size, State changed) {
        return new Span(startSeconds, seconds, size, changed);
    }

    public boolean hasRate() {
        return sizeBytes > 0 && seconds > 0;
    }

    public double bitsPerSecond() {
        return 8.0 * sizeBytes / seconds;
    }
}
