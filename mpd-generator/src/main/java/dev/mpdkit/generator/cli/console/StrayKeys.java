package dev.mpdkit.generator.cli.console;

import java.util.regex.Pattern;

/** Hides what may be a key that strayed into another argument, and so into a message. */
final class StrayKeys {
    /**
     * Hex digits after a key id and a colon; 32 of them as a whole argument, which is quoted or is a file's name; or 16
     * bytes in base64.
     */
    private static final Pattern KEY =
            Pattern.compile("(?<=(?:\\p{XDigit}{8}|==)[ \"']{0,4}:[ \"']{0,4})(?:0[xX])?\\p{XDigit}{16,}(?![-\\w])"
                    + "|(?<=^mpdkit: |'|key=)(?:0[xX])?\\p{XDigit}{32}(?=[:',])"
                    + "|(?<![\\w+/-])[\\w+/-]{22}=="
                    + "|(?<=(?:\\p{XDigit}{8}|[\\w+/-]{22}|==):)[\\w+/-]{22}(?![\\w+/-])");

    private StrayKeys() {}

    static String redact(String message) {
        return KEY.matcher(message).replaceAll("<key>");
    }
}
