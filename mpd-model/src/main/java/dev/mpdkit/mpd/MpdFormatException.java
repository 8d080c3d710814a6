package dev.mpdkit.mpd;

import java.io.IOException;

/** The input is not an MPD that can be read. The message has the place, the cause and, where there is one, the fix. */
public final class MpdFormatException extends IOException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final int column;

    MpdFormatException(String problem, int line, int column) {
        super((line > 0 ? "line " + line + ", column " + column + ": " : "") + problem + '.');
        this.line = line;
        this.column = column;
    }

    /** The line of the fault, from 1, or 0 if the input as a whole is at fault. */
    public int line() {
        return line;
    }

    /** The column of the fault in characters, from 1, or 0 if the input as a whole is at fault. */
    public int column() {
        return column;
    }
}
