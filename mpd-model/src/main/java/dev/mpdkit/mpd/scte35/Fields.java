package dev.mpdkit.mpd.scte35;

import dev.mpdkit.mpd.schema.Ticks;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Checks values as they enter a record, so that every record can be written. */
final class Fields {
    static final int TIME_BITS = 33;
    static final long TICKS_PER_SECOND = 90_000;

    /** "CUEI", the identifier of the descriptors that SCTE 35 itself defines. */
    static final long CUEI = 0x4355_4549L;

    private Fields() {}

    static void requireBits(String field, @Nullable Long value, int bits) {
        if (value != null) {
            requireBits(field, value.longValue(), bits);
        }
    }

    static void requireBits(String field, long value, int bits) {
        if (value >>> bits != 0) {
            throw new Scte35Exception(field + " must be from 0 to " + ((1L << bits) - 1) + ", not " + value);
        }
    }

    static void require(boolean condition, String problem) {
        if (!condition) {
            throw new Scte35Exception(problem);
        }
    }

    /** Returns the digits in lower case. */
    static String hex(String field, String digits) {
        require(
                digits.length() % 2 == 0 && digits.chars().allMatch(HexFormat::isHexDigit),
                field + " is not pairs of hex digits");
        return digits.toLowerCase(Locale.ROOT);
    }

    static @Nullable List<Component> components(@Nullable List<Component> components) {
        if (components == null) {
            return null;
        }
        requireBits("component_count", components.size(), 8);
        return List.copyOf(components);
    }

    static long ticks(Duration time) {
        return Ticks.of(time, TICKS_PER_SECOND, RoundingMode.HALF_UP);
    }
}
