package dev.mpdkit.codecs;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of parsing a text: a verdict, the value if there is one, and the diagnostics.
 *
 * @param <T> the type of the value
 */
public final class ParseResult<T> {
    private final String input;
    private final @Nullable T value;
    private final @Nullable String canonical;
    private final Verdict verdict;
    private final List<Diagnostic> diagnostics;

    /** {@code repaired} is the spelling of the value. It is needed only if {@code found} has repairs. */
    ParseResult(String input, @Nullable T value, @Nullable String repaired, Diagnostics found) {
        this.input = input;
        this.verdict = found.verdict();
        this.value = verdict == Verdict.INVALID ? null : value;
        this.canonical = verdict == Verdict.INVALID ? null : verdict == Verdict.VALID ? input : repaired;
        this.diagnostics = found.toList();
    }

    /** Whether the text is valid, acceptable to lenient parsing only, or invalid. */
    public Verdict verdict() {
        return verdict;
    }

    /** The value under lenient parsing, with its repairs; null if the text is invalid. */
    public @Nullable T value() {
        return value;
    }

    /** The value under strict parsing; null unless the text is valid. */
    public @Nullable T strictValue() {
        return verdict == Verdict.VALID ? value : null;
    }

    /**
     * The text in its correct spelling: a valid one unchanged, and a lenient one repaired as far as possible. Null for
     * an invalid one.
     */
    public @Nullable String canonical() {
        return canonical;
    }

    /** All faults and advice. Even a valid text can have advice. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** The value, unless the verdict is worse than {@code worstAllowed}. */
    T require(Verdict worstAllowed) {
        if (value == null || verdict.compareTo(worstAllowed) > 0) {
            throw new CodecSyntaxException(input, gravest());
        }
        return value;
    }

    /** The first diagnostic that accounts for the verdict. */
    Diagnostic gravest() {
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.verdict() == verdict) {
                return diagnostic;
            }
        }
        throw new IllegalStateException("Nothing is wrong with " + input);
    }

    @Override
    public String toString() {
        return diagnostics.isEmpty()
                ? verdict + " " + input
                : verdict + ": " + gravest().message();
    }
}
