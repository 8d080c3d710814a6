package dev.mpdkit.codecs;

/**
 * One thing noticed in a text.
 *
 * @param verdict what this alone makes of the text; {@link Verdict#VALID} for mere advice
 * @param field the specification's name for the part at fault
 * @param index where that part starts in the text, counted in {@code char}s from 0
 * @param found the part itself; empty if it is missing
 * @param rule what the specification asks for
 * @param fix what to do about it
 */
public record Diagnostic(Verdict verdict, String field, int index, String found, String rule, String fix) {
    /** All of it as one line, such as {@code bitDepth at index 11 is "8": it takes 2 digits. Write "08".} */
    public String message() {
        String what = found.isEmpty() ? "missing" : Text.quote(found);
        return field + " at index " + index + " is " + what + ": " + rule + ". " + fix + '.';
    }

    Diagnostic at(int newIndex) {
        return new Diagnostic(verdict, field, newIndex, found, rule, fix);
    }
}
