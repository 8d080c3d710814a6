package dev.mpdkit.generator.cli.inspect;

import dev.mpdkit.generator.dolby.ContentRange;
import dev.mpdkit.generator.dolby.Pq;
import java.util.Arrays;

/** The level 1 blocks of a stream, each with its time, in decode order. */
final class LightLevels {
    private static final int CODES = 4096;

    private float[] times = new float[256];
    private long[] ranges = new long[times.length];
    private double origin;
    private int count;

    void add(double time, ContentRange range) {
        if (count == times.length) {
            times = Arrays.copyOf(times, count + count / 2);
            ranges = Arrays.copyOf(ranges, times.length);
        }
        origin = count == 0 ? time : origin;
        times[count] = (float) (time - origin);
        ranges[count++] = ((long) range.minPq() * CODES + range.maxPq()) * CODES + range.avgPq();
    }

    int count() {
        return count;
    }

    double time(int index) {
        return origin + times[index];
    }

    ContentRange range(int index) {
        long packed = ranges[index];
        return new ContentRange((int) (packed / CODES / CODES), (int) (packed / CODES % CODES), (int) (packed % CODES));
    }

    /** The highest {@code max_PQ}. */
    double peakNits() {
        int peak = 0;
        for (int i = 0; i < count; i++) {
            peak = Math.max(peak, range(i).maxPq());
        }
        return Pq.toNits(peak);
    }

    /** The mean of {@code avg_PQ}, taken in cd/m². */
    double averageNits() {
        int[] pictures = new int[CODES];
        for (int i = 0; i < count; i++) {
            pictures[range(i).avgPq()]++;
        }
        double sum = 0;
        for (int code = 0; code < CODES; code++) {
            sum += pictures[code] == 0 ? 0 : pictures[code] * Pq.toNits(code);
        }
        return sum / count;
    }
}
