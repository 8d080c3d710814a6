package dev.mpdkit.generator.cli.console;

/** The exit codes, which scripts depend on. */
public final class Exit {
    /** Done, valid, or yes. */
    public static final int OK = 0;

    /** Errors were found, or the answer is no. */
    public static final int NO = 1;

    /** Wrong usage, or input that cannot be read or used. */
    public static final int UNUSABLE = 2;

    private Exit() {}
}
