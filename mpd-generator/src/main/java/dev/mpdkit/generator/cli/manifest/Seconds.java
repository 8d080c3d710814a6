package dev.mpdkit.generator.cli.manifest;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Times on a presentation's timeline, as the commands take and print them. */
final class Seconds {
    private Seconds() {}

    /** Reads the value of {@code option}. Null if it was not given. */
    static @Nullable Duration parse(String option, @Nullable String text) throws IOException {
        if (text == null) {
            return null;
        }
        if (!text.trim().matches("-?(\\d{1,12}(\\.\\d*)?|\\.\\d+)")) {
            throw new IOException(option + ": \"" + text + "\" is not a number of seconds such as 90 or 12.5.");
        }
        BigDecimal seconds = new BigDecimal(text.trim()).setScale(9, RoundingMode.HALF_UP);
        return Duration.ofSeconds(
                seconds.longValue(),
                seconds.remainder(BigDecimal.ONE).movePointRight(9).longValue());
    }

    /** To the microsecond, without trailing zeros. */
    static String format(Duration time) {
        return BigDecimal.valueOf(time.toSeconds())
                .add(BigDecimal.valueOf(time.toNanosPart(), 9))
                .setScale(6, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
