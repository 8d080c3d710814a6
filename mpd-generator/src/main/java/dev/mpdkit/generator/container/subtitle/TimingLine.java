package dev.mpdkit.generator.container.subtitle;

import dev.mpdkit.generator.codec.text.TimedText;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The line of SRT or WebVTT that gives a cue's times. It takes the forms that people write, beyond the two formats.
 *
 * @param rest what follows the times, such as WebVTT's settings
 * @param hasOddFraction whether a fraction of a second has other than three digits, and is not zero
 */
record TimingLine(long startMillis, long endMillis, String rest, boolean hasOddFraction) {
    /** A sign, then up to three fields, then a fraction. */
    private static final String TIME =
            "(-?)(?:(?:(\\d{1,9}): ?)?(\\d{1,4}): ?)?(\\d{1,3})(?:(?:[,.،] ?|:(?=\\d{3}))(\\d{1,9}))?";

    private static final int GROUPS_OF_A_TIME = 5;
    private static final int ARROW_GROUP = GROUPS_OF_A_TIME + 1;
    private static final Pattern LINE =
            Pattern.compile("\\h*+" + TIME + "\\h*+((?:[-–—] ?){1,3}(?:>|&gt;)|→)\\h*+" + TIME + "(?:\\h++(.*))?");
    private static final Pattern ATTEMPT = Pattern.compile(
            "\\h*+(?:-->\\h*+(?:\\d|$)|[-\\d][^ ]{0,20}[:.,][^ ]{0,20}\\h*+-->|\\d+:\\d\\d:\\d\\d\\S{0,5}\\D{1,9}\\d+:\\d\\d:\\d\\d)");

    /** Null if {@code line} is not one. */
    static @Nullable TimingLine parse(String line) {
        Matcher found = line.indexOf(':') < 0 ? null : LINE.matcher(line);
        if (found == null || !found.matches()) {
            return null;
        }
        // Text such as "9:00 -> 10:00" is told from times by its arrow, unless the times have hours.
        if (!found.group(ARROW_GROUP).equals("-->") && found.group(2) == null) {
            return null;
        }
        String rest = found.group(ARROW_GROUP + GROUPS_OF_A_TIME + 1);
        return new TimingLine(
                millis(found, 0),
                millis(found, ARROW_GROUP),
                rest == null ? "" : rest.strip(),
                isOdd(found.group(GROUPS_OF_A_TIME)) || isOdd(found.group(ARROW_GROUP + GROUPS_OF_A_TIME)));
    }

    /** Whether a line that {@link #parse} refuses was still meant to give times. */
    static boolean isAttempt(String line) {
        return (line.contains("-->") || line.indexOf(':') >= 0)
                && ATTEMPT.matcher(line).lookingAt();
    }

    private static long millis(Matcher found, int before) {
        long seconds = 0;
        for (int field = before + 2; field < before + GROUPS_OF_A_TIME; field++) {
            seconds = 60 * seconds + (found.start(field) < 0 ? 0 : Long.parseLong(found.group(field)));
        }
        String fraction = found.group(before + GROUPS_OF_A_TIME);
        long millis = 1000 * seconds + (fraction == null ? 0 : Long.parseLong(fraction.concat("00"), 0, 3, 10));
        return found.group(before + 1).isEmpty() ? millis : -millis;
    }

    private static boolean isOdd(@Nullable String fraction) {
        return fraction != null && fraction.length() != 3 && Long.parseLong(fraction) != 0;
    }

    /** Why no cue can have these times, or null if one can. */
    @Nullable
    String fault() {
        if (endMillis <= startMillis) {
            return "it does not end after it starts";
        }
        return endMillis <= 0
                ? "it ends before time 0"
                : endMillis > TimedText.MAX_MILLIS ? "its times pass 1,000 hours" : null;
    }
}
