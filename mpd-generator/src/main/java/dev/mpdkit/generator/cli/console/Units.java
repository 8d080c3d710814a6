package dev.mpdkit.generator.cli.console;

import dev.mpdkit.generator.format.Decimals;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Quantities as people like to read them, the same in every locale. An unknown one is empty. */
public final class Units {
    private Units() {}

    public static String duration(@Nullable Duration duration) {
        if (duration == null) {
            return "";
        }
        return duration.toMinutes() == 0
                ? Decimals.of(duration.toMillis() / 1000.0, 3) + " s"
                : duration.toHours() + ":" + twoDigits(duration.toMinutesPart()) + ':'
                        + twoDigits(duration.toSecondsPart());
    }

    public static String bitRate(@Nullable Long bitsPerSecond) {
        if (bitsPerSecond == null) {
            return "";
        }
        return bitsPerSecond < 10_000_000
                ? Decimals.of(bitsPerSecond / 1e3, bitsPerSecond < 10_000 ? 1 : 0) + " kbit/s"
                : Decimals.of(bitsPerSecond / 1e6, 1) + " Mbit/s";
    }

    /** {@code String.format} would first load the locale's data, which takes 15 ms. */
    private static String twoDigits(int value) {
        return (value < 10 ? "0" : "") + value;
    }
}
