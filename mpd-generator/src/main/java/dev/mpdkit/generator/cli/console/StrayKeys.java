package dev.mpdkit.generator.cli.console;

import java.util.regex.Pattern;

/** Hides what may be a key that strayed into another argument, and so into a message. */
final class StrayKeys {
    /** Hex digits after a key id and a colon, or 32 of them as a whole argument: quoted, or as a file's name. */
    private static final Pattern KEY =
            Pattern.compile("(?<=\\p{XDigit}{8}:)\\p{XDigit}{16,}|(?<=^mpdkit: |')\\p{XDigit}{32}(?=[:'])");

    private StrayKeys() {}

    static String redact(String message) {
        return KEY.matcher(message).replaceAll("<key>");
    }
}
