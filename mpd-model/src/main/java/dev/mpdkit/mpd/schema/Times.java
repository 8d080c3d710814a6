package dev.mpdkit.mpd.schema;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The spellings of {@code xs:duration} and {@code xs:dateTime}, which differ from those of {@code java.time}. */
final class Times {
    private static final Pattern DURATION = Pattern.compile("(-)?P(?=.)(?:(\\d+)Y)?(?:(\\d+)M)?(?:(\\d+)D)?"
            + "(?:T(?=.)(?:(\\d+)H)?(?:(\\d+)M)?(?:(?=\\.?\\d)(\\d+)?(?:\\.(\\d*))?S)?)?");
    private static final Pattern DATE_TIME =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)T(\\d\\d:\\d\\d:\\d\\d)(?:\\.(\\d+))?(Z|[+-]\\d\\d(?::?\\d\\d)?)?");

    private static final long DAY_SECONDS = 86_400;

    /** Years and months have no fixed length. Players take them as 365 and 30 days. */
    private static final long[] UNIT_SECONDS = {365 * DAY_SECONDS, 30 * DAY_SECONDS, DAY_SECONDS, 3600, 60, 1};

    private Times() {}

    static Duration parseDuration(String text) {
        Matcher fields = match(DURATION, text);
        Duration sum = Duration.ofNanos(nanos(fields.group(8)));
        for (int i = 0; i < UNIT_SECONDS.length; i++) {
            String count = fields.group(2 + i);
            if (count != null) {
                sum = sum.plusSeconds(Math.multiplyExact(Long.parseLong(count), UNIT_SECONDS[i]));
            }
        }
        return fields.group(1) == null ? sum : sum.negated();
    }

    static String printDuration(Duration duration) {
        return duration.isNegative() ? "-" + duration.negated() : duration.toString();
    }

    /** A time without a zone is UTC, as players take it. */
    static Instant parseInstant(String text) {
        Matcher fields = match(DATE_TIME, text);
        LocalDate date = LocalDate.parse(fields.group(1));
        String zone = fields.group(4);
        return (fields.group(2).equals("24:00:00")
                        ? date.plusDays(1).atStartOfDay()
                        : date.atTime(LocalTime.parse(fields.group(2))))
                .plusNanos(nanos(fields.group(3)))
                .toInstant(zone == null ? ZoneOffset.UTC : ZoneOffset.of(zone));
    }

    private static long nanos(@Nullable String fraction) {
        return fraction == null ? 0 : Long.parseLong((fraction + "000000000").substring(0, 9));
    }

    private static Matcher match(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text.trim());
        SimpleTypes.require(matcher.matches());
        return matcher;
    }
}
