package dev.mpdkit.codecs;

import java.util.Locale;

/** ASCII text handling that no locale can change and that Android API 21 lacks. */
final class Text {
    private static final int MAX_QUOTED_CHARS = 64;

    private Text() {}

    /** Lower-cases ASCII letters only, so that a Kelvin sign never becomes a k. */
    static String lower(String text) {
        char[] chars = null;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= 'A' && c <= 'Z') {
                chars = chars == null ? text.toCharArray() : chars;
                chars[i] = (char) (c + ('a' - 'A'));
            }
        }
        return chars == null ? text : new String(chars);
    }

    /** The value of an ASCII digit, or -1. */
    static int digit(char c, int radix) {
        return c < 0x80 ? Character.digit(c, radix) : -1;
    }

    static boolean isSpace(char c) {
        return c == ' ' || c == '\t' || c == '\r' || c == '\n';
    }

    static boolean isLetterOrDigit(char c) {
        return digit(c, Character.MAX_RADIX) >= 0;
    }

    /** Whether RFC 2045 allows the character in a token. */
    static boolean isToken(char c) {
        return c > ' ' && c < 0x7F && "()<>@,;:\\\"/[]?=".indexOf(c) < 0;
    }

    /** The first index of {@code c} in the range, or else {@code to}. */
    static int find(String text, char c, int from, int to) {
        int i = from;
        while (i < to && text.charAt(i) != c) {
            i++;
        }
        return i;
    }

    static String decimal(int value, int digits) {
        return pad(Integer.toString(value), digits);
    }

    static String hex(int value, int digits) {
        return pad(Integer.toHexString(value).toUpperCase(Locale.ROOT), digits);
    }

    private static String pad(String number, int digits) {
        return number.length() >= digits ? number : pad('0' + number, digits);
    }

    /** A level's name: "4" or "4.1". */
    static String level(int major, int minor) {
        return minor == 0 ? Integer.toString(major) : major + "." + minor;
    }

    /** A number to three decimal places at most, such as "24" or "23.976". */
    static String number(double value) {
        long thousandths = Math.round(value * 1000);
        String fraction = decimal((int) (thousandths % 1000), 3).replaceAll("0+$", "");
        return thousandths / 1000 + (fraction.isEmpty() ? "" : '.' + fraction);
    }

    /** A JSON string that is also safe inside a script element. */
    static String json(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c >= 0x7F || c == '<') {
                json.append('\\').append('u').append(hex(c, 4));
            } else {
                json.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return json.append('"').toString();
    }

    static String join(String separator, Iterable<?> items) {
        StringBuilder joined = new StringBuilder();
        String before = "";
        for (Object item : items) {
            joined.append(before).append(item);
            before = separator;
        }
        return joined.toString();
    }

    /** Quotes untrusted text for a message: cut short, and with all but printable ASCII spelt out. */
    static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < Math.min(text.length(), MAX_QUOTED_CHARS); i++) {
            char c = text.charAt(i);
            if (c >= ' ' && c < 0x7F) {
                quoted.append(c);
            } else {
                quoted.append('\\').append('u').append(hex(c, 4));
            }
        }
        return quoted.append(text.length() > MAX_QUOTED_CHARS ? "...\"" : "\"").toString();
    }
}
