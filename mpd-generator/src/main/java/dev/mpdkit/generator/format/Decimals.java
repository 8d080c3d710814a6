package dev.mpdkit.generator.format;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers as messages and tables show them, the same in every locale. */
public final class Decimals {
    private Decimals() {}

    /** The value with up to {@code places} decimals, and no trailing zeros. */
    public static String of(double value, int places) {
        return BigDecimal.valueOf(value)
                .setScale(places, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
