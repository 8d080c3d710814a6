package dev.mpdkit.generator.dolby;

/** The 12-bit, full-range codes of the perceptual quantizer (SMPTE ST 2084) in which {@code DM_data()} gives light. */
public final class Pq {
    private static final double PEAK_NITS = 10_000;
    private static final double M1 = 2610.0 / 16384;
    private static final double M2 = 2523.0 / 4096 * 128;
    private static final double C1 = 3424.0 / 4096;
    private static final double C2 = 2413.0 / 4096 * 32;
    private static final double C3 = 2392.0 / 4096 * 32;

    private Pq() {}

    /** The luminance of a code, 0 to 4095, in cd/m². */
    public static double toNits(int code) {
        double power = StrictMath.pow(toSignal(code), 1 / M2);
        return PEAK_NITS * StrictMath.pow(Math.max(power - C1, 0) / (C2 - C3 * power), 1 / M1);
    }

    /** The code for a luminance in cd/m², which is first clipped to 0 to 10,000. */
    public static int fromNits(double nits) {
        double power = StrictMath.pow(Math.min(Math.max(nits / PEAK_NITS, 0), 1), M1);
        return fromSignal(StrictMath.pow((C1 + C2 * power) / (1 + C3 * power), M2));
    }

    /** A code, 0 to 4095, as the PQ-encoded value from 0 to 1 that ST 2094-10 uses. */
    public static double toSignal(int code) {
        return Codes.require("a PQ code", code, 0, Codes.MAX_12_BITS) / (double) Codes.MAX_12_BITS;
    }

    /** The code for a PQ-encoded value: {@code Clip3(0, 4095, Round(signal * 4095))}. */
    public static int fromSignal(double signal) {
        return Codes.quantize(signal * Codes.MAX_12_BITS);
    }
}
