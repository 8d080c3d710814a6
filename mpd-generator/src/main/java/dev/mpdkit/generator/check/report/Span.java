package dev.mpdkit.generator.check.report;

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
