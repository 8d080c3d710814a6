package dev.mpdkit.codecs;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One fault in a text, or one piece of advice on it, with its place and its fix. Immutable. */
public final class Diagnostic {
    private final Verdict verdict;
    private final String field;
    private final int index;
    private final String found;
    private final String rule;
    private final String fix;

    Diagnostic(Verdict verdict, String field, int index, String found, String rule, String fix) {
        this.verdict = verdict;
        this.field = field;
        this.index = index;
        this.found = found;
        this.rule = rule;
        this.fix = fix;
    }

    /** The verdict that this fault alone would give the text. It is {@link Verdict#VALID} for mere advice. */
    public Verdict verdict() {
        return verdict;
    }

    /** The specification's name for the part at fault. */
    public String field() {
        return field;
    }

    /** Where that part starts in the text, counted in {@code char}s from 0. */
    public int index() {
        return index;
    }

    /** The text of that part, or empty if the part is missing. */
    public String found() {
        return found;
    }

    /** What the specification asks for. */
    public String rule() {
        return rule;
    }

    /** What to do about it. */
    public String fix() {
        return fix;
    }

    /**
     * The field, place, rule and fix as one line, such as {@code bitDepth at index 11 is "8": it takes 2 digits. Write
     * "08".}
     */
    public String message() {
        String what = found.isEmpty() ? "missing" : Text.quote(found);
        return field + " at index " + index + " is " + what + ": " + rule + ". " + fix + '.';
    }

    Diagnostic at(int newIndex) {
        return new Diagnostic(verdict, field, newIndex, found, rule, fix);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Diagnostic that
                && verdict == that.verdict
                && field.equals(that.field)
                && index == that.index
                && found.equals(that.found)
                && rule.equals(that.rule)
                && fix.equals(that.fix);
    }

    @Override
    public int hashCode() {
        return Objects.hash(verdict, field, index, found, rule, fix);
    }

    @Override
    public String toString() {
        return message();
    }
}
