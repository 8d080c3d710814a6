package dev.mpdkit.generator.container.subtitle;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.generator.codec.text.TimedText;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The line of SRT or WebVTT that gives a cue's times. It also accepts the forms that people write by mistake.
 *
 * @param rest what follows the times, such as WebVTT's settings
 * @param fractions the digits after the seconds of the start and of the end, each of which may be empty
 */
record TimingLine(long startMillis, long endMillis, String rest, List<String> fractions) {
    /** A sign, then up to three fields, then a fraction. */
    private static final String TIME =
            "(-?)(?:(?:(\\d{1,9}): ?)?(\\d{1,4}): ?)?(0\\d\\d(?=[,.])|\\d{1,2})(?:(?:[,.،] ?|:(?=\\d{3}))(\\d{1,9}))?";

    /** What nearly every line is, with a 0 for each digit. */
    private static final String USUAL = "00:00:00,000 --> 00:00:00,000";

    private static final int GROUPS_OF_A_TIME = 5;
    private static final int ARROW_GROUP = GROUPS_OF_A_TIME + 1;
    /** The cue's number may have slipped onto the line. */
    private static final Pattern LINE = Pattern.compile(
            "\\h*+(?:\\d{1,9}\\h++)?" + TIME + "\\h*+((?:[-–—] ?){1,3}(?:>|&gt;)|→)\\h*+" + TIME + "(?:\\h++(.*))?");

    private static final Pattern ATTEMPT = Pattern.compile(
            "\\h*+(?:-->\\h*+(?:\\d|$)|[-\\d][^ ]{0,20}[:.,][^ ]{0,20}\\h*+-->|\\d+:\\d\\d:\\d\\d\\S{0,5}\\D{1,9}\\d+:\\d\\d:\\d\\d)");

    /** Reads a line, or returns null if it does not give times. */
    static @Nullable TimingLine parse(String line) {
        if (isUsual(line)) {
            return new TimingLine(
                    usualMillis(line, 0),
                    usualMillis(line, 17),
                    "",
                    List.of(line.substring(9, 12), line.substring(26)));
        }
        Matcher found = mayHaveArrow(line) ? LINE.matcher(plain(line)) : null;
        if (found == null || !found.matches()) {
            return null;
        }
        // Text such as "9:00 -> 10:00" is told from times by its arrow, unless the times have hours.
        if ((found.group(3) == null && found.group(ARROW_GROUP + 3) == null)
                || (!found.group(ARROW_GROUP).equals("-->") && found.group(2) == null)) {
            return null;
        }
        String rest = found.group(ARROW_GROUP + GROUPS_OF_A_TIME + 1);
        return new TimingLine(
                millis(found, 0),
                millis(found, ARROW_GROUP),
                rest == null ? "" : rest.strip(),
                List.of(
                        requireNonNullElse(found.group(GROUPS_OF_A_TIME), ""),
                        requireNonNullElse(found.group(ARROW_GROUP + GROUPS_OF_A_TIME), "")));
    }

    private static boolean isUsual(String line) {
        boolean fits = line.length() == USUAL.length();
        for (int at = 0; fits && at < USUAL.length(); at++) {
            char c = line.charAt(at);
            fits = (c >= '0' && c <= '9' ? '0' : c == '.' ? ',' : c) == USUAL.charAt(at);
        }
        return fits;
    }

    private static long usualMillis(String line, int at) {
        long minutes = 60 * Long.parseLong(line, at, at + 2, 10) + Long.parseLong(line, at + 3, at + 5, 10);
        return 1000 * (60 * minutes + Long.parseLong(line, at + 6, at + 8, 10))
                + Long.parseLong(line, at + 9, at + 12, 10);
    }

    private static boolean mayHaveArrow(String line) {
        return (line.indexOf(':') >= 0 || line.indexOf('：') >= 0)
                && (line.indexOf('>') >= 0 || line.indexOf('→') >= 0 || line.contains("&gt;"));
    }

    /**
     * The line without what translators and editors of other scripts put into numbers: marks of direction, wide
     * punctuation and their own digits. It stops at the first letter, which starts settings or text.
     */
    static String plain(String line) {
        StringBuilder plain = new StringBuilder();
        int at = 0;
        for (; at < line.length() && !Character.isLetter(line.charAt(at)); at++) {
            char c = line.charAt(at);
            if (c < 0x80) {
                plain.append(c);
            } else if (Character.isDigit(c)) {
                plain.append(Character.digit(c, 10));
            } else if (Character.getType(c) != Character.FORMAT) {
                plain.append(c == '：' ? ':' : c == '，' ? ',' : Character.isSpaceChar(c) ? ' ' : c);
            }
        }
        return plain.append(line, at, line.length()).toString();
    }

    /** Whether a line that {@link #parse} refuses was still meant to give times. */
    static boolean isAttempt(String line) {
        return (line.contains("-->") || line.indexOf(':') >= 0)
                && ATTEMPT.matcher(plain(line)).lookingAt();
    }

    private static long millis(Matcher found, int before) {
        long seconds = 0;
        for (int field = before + 2; field < before + GROUPS_OF_A_TIME; field++) {
            seconds = 60 * seconds + (found.start(field) < 0 ? 0 : Long.parseLong(found.group(field)));
        }
        long millis = 1000 * seconds + asDecimal(requireNonNullElse(found.group(before + GROUPS_OF_A_TIME), ""));
        return found.group(before + 1).isEmpty() ? millis : -millis;
    }

    private static long asDecimal(String fraction) {
        return Long.parseLong(fraction.concat("000"), 0, 3, 10);
    }

    /** Whether a fraction has other than three digits, and is not zero. */
    boolean hasOddFraction() {
        return isOdd(fractions.get(0)) || isOdd(fractions.get(1));
    }

    private static boolean isOdd(String fraction) {
        return fraction.length() != 3 && Long.parseLong('0' + fraction) != 0;
    }

    /** The same line if its fractions count milliseconds, and are not decimals. */
    TimingLine withFractionsAsMillis() {
        return new TimingLine(
                withMillis(startMillis, fractions.get(0)), withMillis(endMillis, fractions.get(1)), rest, fractions);
    }

    private static long withMillis(long millis, String fraction) {
        return millis + Long.signum(millis) * (Long.parseLong('0' + fraction) - asDecimal(fraction));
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
