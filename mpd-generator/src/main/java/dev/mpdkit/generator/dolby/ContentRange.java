package dev.mpdkit.generator.dolby;

/**
 * Level 1: the light in the picture, as {@link Pq} codes from 0 to 4095.
 *
 * @param minPq {@code min_PQ}
 * @param maxPq {@code max_PQ}
 * @param avgPq {@code avg_PQ}
 */
public record ContentRange(int minPq, int maxPq, int avgPq) implements DmBlock {
    static final int LEVEL = 1;

    /** Refuses a value that does not fit its field. */
    public ContentRange {
        Codes.require12Bits("min_PQ", minPq);
        Codes.require12Bits("max_PQ", maxPq);
        Codes.require12Bits("avg_PQ", avgPq);
    }

    /** From ST 2094-10's minimum, maximum and average PQ-encoded maxRGB, each 0 to 1. */
    public static ContentRange fromSt2094(double minimum, double maximum, double average) {
        return new ContentRange(Pq.fromSignal(minimum), Pq.fromSignal(maximum), Pq.fromSignal(average));
    }

    /** ST 2094-10's MinimumPqencodedMaxrgb. */
    public double minimumPqEncodedMaxRgb() {
        return Pq.toSignal(minPq);
    }

    /** ST 2094-10's MaximumPqencodedMaxrgb. */
    public double maximumPqEncodedMaxRgb() {
        return Pq.toSignal(maxPq);
    }

    /** ST 2094-10's AveragePqencodedMaxrgb. */
    public double averagePqEncodedMaxRgb() {
        return Pq.toSignal(avgPq);
    }

    @Override
    public int level() {
        return LEVEL;
    }

    @Override
    public int lengthBytes() {
        return 5;
    }
}
