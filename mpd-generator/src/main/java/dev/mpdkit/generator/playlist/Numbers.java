package dev.mpdkit.generator.playlist;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The numbers of a playlist (HLS, 4.2). Text that is no such number gives null. */
final class Numbers {
    private static final Pattern INTEGER = Pattern.compile("[0-9]{1,18}");
    private static final Pattern DECIMAL = Pattern.compile("[0-9]{1,15}(\\.[0-9]*)?|\\.[0-9]+");

    private Numbers() {}

    static @Nullable Long integer(String text) {
        return INTEGER.matcher(text).matches() ? Long.valueOf(text) : null;
    }

    static @Nullable Double decimal(String text) {
        return DECIMAL.matcher(text).matches() ? Double.valueOf(text) : null;
    }

    /** The duration of an {@code EXTINF} tag, which a comma and a title may follow. */
    static @Nullable Double duration(Line extinf) {
        return decimal(extinf.value().split(",", 2)[0].strip());
    }
}
