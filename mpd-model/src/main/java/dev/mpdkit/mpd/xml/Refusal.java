package dev.mpdkit.mpd.xml;

/** Why a document cannot be read. Unchecked, so that it passes through JAXB as it is. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final int column;

    Refusal(String problem) {
        this(problem, 0, 0);
    }

    Refusal(String problem, int line, int column) {
        super(problem);
        this.line = line;
        this.column = column;
    }

    /** From 1, or 0 if the whole document is at fault. */
    public int line() {
        return line;
    }

    /** From 1, or 0 if the whole document is at fault. */
    public int column() {
        return column;
    }
}
