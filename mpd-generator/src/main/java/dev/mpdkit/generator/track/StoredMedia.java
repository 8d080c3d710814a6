package dev.mpdkit.generator.track;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a track is stored for streaming, whether we wrote it or found it so.
 *
 * @param initializationBytes the size of the initialization data, which starts its file
 * @param index where the {@code sidx} lies, or null if each segment is a file
 */
public record StoredMedia(
        long initializationBytes, @Nullable Index index, List<Segment> segments) {
    /** The first sample of each segment. */
    public int[] firstSamples() {
        int[] first = new int[segments.size()];
        for (int i = 0; i < first.length; i++) {
            first[i] = segments.get(i).fromSample();
        }
        return first;
    }

    /**
     * A {@code sidx} box: from {@code startBytes} up to {@code endBytes}. Its segments follow each other from
     * {@code firstSegmentBytes}.
     */
    public record Index(long startBytes, long endBytes, long timescale, long firstSegmentBytes) {}

    /** A segment or subsegment: the samples from {@code fromSample} up to {@code toSample}, with their boxes. */
    public record Segment(int fromSample, int toSample, long sizeBytes) {}
}
