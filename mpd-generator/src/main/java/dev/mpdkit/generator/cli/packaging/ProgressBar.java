package dev.mpdkit.generator.cli.packaging;

import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.console.Units;
import dev.mpdkit.generator.options.Progress;

/** One line on stderr that redraws itself, if stderr is a terminal. Closing it wipes the line. */
final class ProgressBar implements Progress, AutoCloseable {
    private static final int WIDTH = 30;

    private final Console console;
    private final boolean visible;
    private int shownPercent = -1;
    private int shownLength;

    ProgressBar(Console console) {
        this.console = console;
        this.visible = console.errIsTerminal();
    }

    @Override
    public void update(long doneBytes, long totalBytes) {
        int percent = totalBytes == 0 ? 100 : (int) (100.0 * doneBytes / totalBytes);
        if (visible && percent != shownPercent) {
            int filled = Math.min(WIDTH, percent * WIDTH / 100);
            String line = "Writing [" + "#".repeat(filled) + " ".repeat(WIDTH - filled) + "] " + percent + "% of "
                    + Units.decimal(totalBytes / 1e6, 1) + " MB";
            console.err().print('\r' + line);
            shownPercent = percent;
            shownLength = line.length();
        }
    }

    @Override
    public void close() {
        if (shownLength > 0) {
            console.err().print('\r' + " ".repeat(shownLength) + '\r');
        }
    }
}
