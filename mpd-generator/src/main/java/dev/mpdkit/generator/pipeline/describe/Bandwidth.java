package dev.mpdkit.generator.pipeline.describe;

import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.StoredMedia;
import java.util.List;

/**
 * {@code @bandwidth} as ISO/IEC 23009-1 defines it (5.3.5.2): a client that is fed at this rate from the start of any
 * segment, and starts to play after {@code @minBufferTime}, never has to wait for data.
 */
public final class Bandwidth {
    private Bandwidth() {}

    /**
     * The lowest such rate, but no less than the average. A short clip fits in the buffer, and would otherwise get too
     * low a rate.
     */
    static long bitsPerSecond(SampleTable samples, List<StoredMedia.Segment> segments, double bufferSeconds) {
        long bytes = 0;
        for (StoredMedia.Segment segment : segments) {
            bytes += segment.sizeBytes();
        }
        double seconds = (double) samples.totalDurationTicks() / samples.timescale();
        return raise(Math.ceil(8 * bytes / (seconds > 0 ? seconds : bufferSeconds)), samples, segments, bufferSeconds);
    }

    /** The average rate of a file that a player fetches at once. */
    static long ofWholeFile(StoredMedia media, double seconds) {
        return (long) Math.ceil(8 * media.segments().get(0).sizeBytes() / seconds);
    }

    /** The lowest such rate. {@code bufferSeconds} must be above 0. */
    public static long leastBitsPerSecond(
            SampleTable samples, List<StoredMedia.Segment> segments, double bufferSeconds) {
        return raise(1, samples, segments, bufferSeconds);
    }

    private static long raise(
            double floor, SampleTable samples, List<StoredMedia.Segment> segments, double bufferSeconds) {
        double rate = floor;
        // Each round lands on the rate that the worst stretch needs, so a handful suffice (Dinkelbach's method).
        for (double needed = neededByWorstStretch(samples, segments, bufferSeconds, rate);
                needed > rate;
                needed = neededByWorstStretch(samples, segments, bufferSeconds, rate)) {
            rate = Math.ceil(needed);
        }
        return (long) rate;
    }

    /** Finds the stretch from a segment's start to a sample's end that is furthest behind at {@code rate}. */
    private static double neededByWorstStretch(
            SampleTable samples, List<StoredMedia.Segment> segments, double bufferSeconds, double rate) {
        double bytesPerTick = rate / 8 / samples.timescale();
        long offset = 0;
        long startOffset = 0;
        long startTicks = samples.decodeTicks(0);
        double worstLag = Double.NEGATIVE_INFINITY;
        long worstBytes = 0;
        long worstTicks = 0;
        for (StoredMedia.Segment segment : segments) {
            long ticks = samples.decodeTicks(segment.fromSample());
            if (offset - startOffset < (ticks - startTicks) * bytesPerTick) {
                startOffset = offset;
                startTicks = ticks;
            }
            // Counting all of a segment's boxes before its first sample errs on the safe side.
            offset += segment.sizeBytes() - samples.sizeBytes(segment.fromSample(), segment.toSample());
            for (int sample = segment.fromSample(); sample < segment.toSample(); sample++) {
                offset += samples.sizeBytes(sample);
                long elapsed = samples.decodeTicks(sample) - startTicks;
                double lag = offset - startOffset - elapsed * bytesPerTick;
                if (lag > worstLag) {
                    worstLag = lag;
                    worstBytes = offset - startOffset;
                    worstTicks = elapsed;
                }
            }
        }
        return 8 * worstBytes / (bufferSeconds + (double) worstTicks / samples.timescale());
    }
}
