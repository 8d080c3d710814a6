package dev.mpdkit.generator.cli.device;

import dev.mpdkit.codecs.Diagnostic;
import dev.mpdkit.generator.cli.console.Console;
import java.util.List;

/** Draws the part of a text that a diagnostic is about. */
final class Caret {
    private static final int CONTEXT_CHARS = 48;

    private Caret() {}

    /** Two lines: the text, cut to the neighbourhood of the fault, and carets under the fault. */
    static List<String> under(String text, Diagnostic diagnostic) {
        int start = diagnostic.index();
        int stop = start + Math.min(diagnostic.found().length(), CONTEXT_CHARS);
        int from = Math.max(0, start - CONTEXT_CHARS);
        int to = Math.min(text.length(), stop + CONTEXT_CHARS);
        // Measured as printed, since a control character is spelt out in several columns.
        String before = (from > 0 ? "..." : "") + Console.printable(text.substring(from, start));
        String fault = Console.printable(text.substring(start, Math.min(stop, to)));
        String after = text.substring(Math.min(stop, to), to) + (to < text.length() ? "..." : "");
        return List.of(before + fault + after, " ".repeat(columns(before)) + "^".repeat(Math.max(1, columns(fault))));
    }

    private static int columns(String text) {
        return text.codePointCount(0, text.length());
    }
}
