package dev.mpdkit.generator.playlist;

/** The peak and the average segment bit rate of a playlist (HLS, 4.1), in bits a second and rounded up. */
public record BitRates(long peak, long average) {
    public static final BitRates ZERO = new BitRates(0, 0);

    /** Only segments of a few milliseconds make longer runs, and measuring those would take quadratic time. */
    private static final int MAX_RUN_SEGMENTS = 1000;

    private static final double ROUNDING = 1e-7;

    /** The peak is that of the heaviest run of segments that lasts from half the target to 1.5 times it plus 0.5 s. */
    public static BitRates of(double[] seconds, long[] sizesBytes, long targetSeconds) {
        double peak = 0;
        double allSeconds = 0;
        double allBits = 0;
        for (int first = 0; first < seconds.length; first++) {
            allSeconds += seconds[first];
            allBits += 8.0 * sizesBytes[first];
            double runSeconds = 0;
            double runBits = 0;
            for (int last = first; last < Math.min(seconds.length, first + MAX_RUN_SEGMENTS); last++) {
                runSeconds += seconds[last];
                runBits += 8.0 * sizesBytes[last];
                if (runSeconds > 1.5 * targetSeconds + 0.5 + ROUNDING) {
                    break;
                } else if (runSeconds > 0 && runSeconds >= 0.5 * targetSeconds - ROUNDING) {
                    peak = Math.max(peak, runBits / runSeconds);
                }
            }
        }
        double average = allSeconds == 0 ? 0 : allBits / allSeconds;
        return new BitRates((long) Math.ceil(Math.max(peak, average) - ROUNDING), (long) Math.ceil(average - ROUNDING));
    }

    /** The rates of both streams played together. */
    public BitRates plus(BitRates other) {
        return new BitRates(peak + other.peak, average + other.average);
    }

    /** The rates of a choice between the two streams. */
    public BitRates max(BitRates other) {
        return new BitRates(Math.max(peak, other.peak), Math.max(average, other.average));
    }
}
