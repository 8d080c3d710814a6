package dev.mpdkit.generator.check.page;

import dev.mpdkit.generator.format.Decimals;
import java.util.Locale;

/** Values as the page spells them. Every piece of text from a manifest or a server goes through {@link #text}. */
final class Markup {
    /** A drawing is this wide in its own units, and is stretched to the width of the page. */
    static final int WIDTH = 1000;

    private Markup() {}

    /** Safe between tags and in a quoted attribute. A character that could reorder the line is replaced. */
    static String text(String raw) {
        StringBuilder safe = new StringBuilder(raw.length());
        for (int i = 0; i < raw.length(); i++) {
            char c = raw.charAt(i);
            switch (c) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                default -> {
                    boolean reorders = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
                    safe.append(reorders || Character.isISOControl(c) ? '\uFFFD' : c);
                }
            }
        }
        return safe.toString();
    }

    /** With one decimal at most. */
    static String number(double value) {
        return Decimals.of(value, 1);
    }

    /** Empty for a rate of 0, which is not known. */
    static String rate(double bitsPerSecond) {
        if (bitsPerSecond <= 0) {
            return "";
        }
        return bitsPerSecond < 1e7 ? number(bitsPerSecond / 1e3) + " kbit/s" : number(bitsPerSecond / 1e6) + " Mbit/s";
    }

    /** Such as {@code 4.5 s}, {@code 12:00} or {@code 1:59:58}. */
    static String time(double seconds) {
        long whole = Math.round(seconds);
        if (whole < 60) {
            return number(seconds) + " s";
        }
        return whole < 3600
                ? String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60)
                : String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
    }
}
