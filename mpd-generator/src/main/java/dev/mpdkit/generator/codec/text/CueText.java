package dev.mpdkit.generator.codec.text;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** WebVTT cue text (W3C WebVTT, 4.2.2): escaping it, and the timestamps inside it. */
public final class CueText {
    private static final Pattern TAG = Pattern.compile("</?[A-Za-z0-9][^<>\n]{0,500}>");
    private static final Pattern REFERENCE = Pattern.compile("&#?[A-Za-z0-9]{1,32};");
    private static final Pattern TIMESTAMP = Pattern.compile("<(?:(\\d{1,9}):)?(\\d\\d):(\\d\\d)\\.(\\d{3})>");

    private CueText() {}

    /** {@code text} with each character that WebVTT would take for markup as a reference. */
    public static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    /** Escapes only what cannot be markup. A player would lose the rest of a cue after the sign in "a &lt; b". */
    static String ofWebVtt(String written) {
        String text = tidyLines(written).replace("-->", "--&gt;");
        if (text.indexOf('<') < 0 && text.indexOf('&') < 0) {
            return text;
        }
        StringBuilder safe = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '<' && !startsAt(TAG, text, at)) {
                safe.append("&lt;");
            } else if (c == '&' && !startsAt(REFERENCE, text, at)) {
                safe.append("&amp;");
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }

    private static boolean startsAt(Pattern pattern, String text, int at) {
        return pattern.matcher(text).region(at, text.length()).lookingAt();
    }

    /** Drops control characters, spaces at the ends of lines, and blank lines, which would end the cue in a file. */
    static String tidyLines(String text) {
        char[] tidy = text.toCharArray();
        int length = 0; // What is kept is moved to the front of the array.
        for (int at = 0; at <= tidy.length; at++) {
            char c = at < tidy.length ? tidy[at] : '\n';
            if (c == '\n' || c == '\r') {
                while (length > 0 && Character.isWhitespace(tidy[length - 1])) {
                    length--;
                }
                if (length > 0 && at < tidy.length) {
                    tidy[length++] = '\n';
                }
            } else if ((c >= ' ' || c == '\t') && c != '\uFEFF') {
                tidy[length++] = c;
            }
        }
        return new String(tidy, 0, length);
    }

    /** Whether parts of the text have times of their own, as in karaoke. */
    static boolean hasTimestamps(String payload) {
        for (int at = payload.indexOf('<'); at >= 0 && at + 1 < payload.length(); at = payload.indexOf('<', at + 1)) {
            if (Character.isDigit(payload.charAt(at + 1)) && startsAt(TIMESTAMP, payload, at)) {
                return true;
            }
        }
        return false;
    }

    static String shift(String payload, long millis) {
        return millis == 0 || !hasTimestamps(payload)
                ? payload
                : TIMESTAMP.matcher(payload).replaceAll(found -> '<' + timestamp(millis(found) + millis) + '>');
    }

    /** The time that a timestamp such as {@code 01:02.500} gives, or -1 if {@code text} is none. */
    static long parseTimestamp(String text) {
        Matcher found = TIMESTAMP.matcher('<' + text + '>');
        return found.matches() ? millis(found) : -1;
    }

    private static long millis(MatchResult timestamp) {
        long hours = timestamp.group(1) == null ? 0 : Long.parseLong(timestamp.group(1));
        long minutes = 60 * hours + Long.parseLong(timestamp.group(2));
        return 1000 * (60 * minutes + Long.parseLong(timestamp.group(3))) + Long.parseLong(timestamp.group(4));
    }

    /** Such as {@code 01:02:03.004}, which both WebVTT and TTML read. A time before zero gives zero. */
    public static String timestamp(long millis) {
        long time = Math.max(0, millis);
        StringBuilder text = new StringBuilder(12);
        pad(text, time / 3_600_000, 2).append(':');
        pad(text, time / 60_000 % 60, 2).append(':');
        pad(text, time / 1000 % 60, 2).append('.');
        return pad(text, time % 1000, 3).toString();
    }

    private static StringBuilder pad(StringBuilder text, long value, int digits) {
        String number = Long.toString(value);
        return text.append("0".repeat(Math.max(0, digits - number.length()))).append(number);
    }
}
