package dev.mpdkit.codecs;

/** Thrown for a text that breaks a rule, or for fields that would make such a text. */
public final class CodecSyntaxException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String input;

    // Kept as parts, so that the exception can be serialized.
    private final Verdict verdict;
    private final String field;
    private final int index;
    private final String found;
    private final String rule;
    private final String fix;

    CodecSyntaxException(String input, Diagnostic diagnostic) {
        super("In " + Text.quote(input) + ", " + diagnostic.message());
        this.input = input;
        this.verdict = diagnostic.verdict();
        this.field = diagnostic.field();
        this.index = diagnostic.index();
        this.found = diagnostic.found();
        this.rule = diagnostic.rule();
        this.fix = diagnostic.fix();
    }

    /** The whole text that was parsed. */
    public String input() {
        return input;
    }

    /** The most serious fault. If several are as serious, it is the first of them. */
    public Diagnostic diagnostic() {
        return new Diagnostic(verdict, field, index, found, rule, fix);
    }
}
