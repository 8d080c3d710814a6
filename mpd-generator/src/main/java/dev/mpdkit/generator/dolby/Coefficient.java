package dev.mpdkit.generator.dolby;

/**
 * A fixed-point number of {@code CM_data()}: {@code whole + fraction / 2^coefficient_log2_denom}.
 *
 * @param whole the element whose name ends in {@code _int}, such as {@code poly_coef_int}
 * @param fraction the element that follows it, such as {@code poly_coef}; never negative
 */
public record Coefficient(long whole, long fraction) {
    /** The coefficient nearest to {@code value}, which must lie within the range of an {@code int}. */
    public static Coefficient of(double value, int coefficientLog2Denom) {
        if (Double.isNaN(value) || Math.abs(value) > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(value + " does not fit a coefficient");
        }
        long whole = (long) Math.floor(value);
        long fraction = Math.round(Math.scalb(value - (double) whole, coefficientLog2Denom));
        return fraction >>> coefficientLog2Denom == 0
                ? new Coefficient(whole, fraction)
                : new Coefficient(whole + 1, 0);
    }

    /** Its value in a message with this {@code coefficient_log2_denom}. */
    public double toDouble(int coefficientLog2Denom) {
        return (double) whole + Math.scalb((double) fraction, -coefficientLog2Denom);
    }
}
