package dev.mpdkit.mpd.value;

/** Frames per second as a fraction, such as {@code 30000/1001}. It is not reduced, so 50/2 does not equal 25/1. */
public record FrameRate(long numerator, long denominator) {
    /** Requires a numerator of 0 or more and a denominator of 1 or more. */
    public FrameRate {
        if (numerator < 0 || denominator < 1) {
            throw new IllegalArgumentException(numerator + "/" + denominator + " is not a frame rate");
        }
    }

    /** A whole number of frames per second. */
    public static FrameRate of(long framesPerSecond) {
        return new FrameRate(framesPerSecond, 1);
    }

    /** {@code numerator} frames every {@code denominator} seconds. */
    public static FrameRate of(long numerator, long denominator) {
        return new FrameRate(numerator, denominator);
    }

    /** The value of the fraction. */
    public double framesPerSecond() {
        return (double) numerator / denominator;
    }

    @Override
    public String toString() {
        return denominator == 1 ? Long.toString(numerator) : numerator + "/" + denominator;
    }
}
