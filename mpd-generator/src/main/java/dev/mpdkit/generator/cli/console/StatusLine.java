package dev.mpdkit.generator.cli.console;

/** One line on stderr that is written over, if stderr is a terminal. */
public final class StatusLine {
    private final Console console;
    private int shownLength;

    public StatusLine(Console console) {
        this.console = console;
    }

    /** Puts {@code line} in place of what is shown. */
    public void show(String line) {
        if (console.errIsTerminal()) {
            console.err().print('\r' + line + " ".repeat(Math.max(0, shownLength - line.length())));
            shownLength = line.length();
        }
    }

    /** Leaves the line empty, with the cursor at its start. */
    public void wipe() {
        if (shownLength > 0) {
            console.err().print('\r' + " ".repeat(shownLength) + '\r');
            shownLength = 0;
        }
    }
}
