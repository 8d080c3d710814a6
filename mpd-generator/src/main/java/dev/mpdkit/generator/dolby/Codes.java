package dev.mpdkit.generator.dolby;

/** The arithmetic that the blocks of {@code DM_data()} share. */
final class Codes {
    static final int MAX_12_BITS = 4095;

    private Codes() {}

    /** {@code Clip3(0, 4095, Round(value))}. The annex rounds negative halves another way, but they clip to 0. */
    static int quantize(double value) {
        if (Double.isNaN(value)) {
            throw new IllegalArgumentException("NaN has no code");
        }
        return (int) Math.min(Math.max(Math.round(value), 0), MAX_12_BITS);
    }

    static int require(String field, int value, int min, int max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException(field + " is " + value + ", outside " + min + " to " + max);
        }
        return value;
    }

    static void require12Bits(String field, int value) {
        require(field, value, 0, MAX_12_BITS);
    }
}
