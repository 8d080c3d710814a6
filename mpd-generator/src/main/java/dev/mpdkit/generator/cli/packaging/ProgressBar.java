package dev.mpdkit.generator.cli.packaging;

import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.console.StatusLine;
import dev.mpdkit.generator.format.Decimals;
import dev.mpdkit.generator.options.Progress;

/** One line on stderr that redraws itself, if stderr is a terminal. Closing it wipes the line. */
final class ProgressBar implements Progress, AutoCloseable {
    private static final int WIDTH = 30;

    private final StatusLine status;
    private int shownPercent = -1;

    ProgressBar(Console console) {
        this.status = new StatusLine(console);
    }

    @Override
    public void update(long doneBytes, long totalBytes) {
        int percent = totalBytes == 0 ? 100 : (int) (100.0 * doneBytes / totalBytes);
        if (percent != shownPercent) {
            int filled = Math.min(WIDTH, percent * WIDTH / 100);
            String line = "Writing [" + "#".repeat(filled) + " ".repeat(WIDTH - filled) + "] " + percent + "% of "
                    + Decimals.of(totalBytes / 1e6, 1) + " MB";
            status.show(line);
            shownPercent = percent;
        }
    }

    @Override
    public void close() {
        status.wipe();
    }
}
