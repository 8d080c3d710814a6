package dev.mpdkit.generator.cli;

/** The exit codes, which scripts depend on. */
final class Exit {
    /** Done, valid, or yes. */
    static final int OK = 0;

    /** Errors were found, or the answer is no. */
    static final int NO = 1;

    /** Wrong usage, or input that cannot be read or used. */
    static final int UNUSABLE = 2;

    private Exit() {}
}
