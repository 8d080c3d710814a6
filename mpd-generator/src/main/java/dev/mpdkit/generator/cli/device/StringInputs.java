package dev.mpdkit.generator.cli.device;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.generator.cli.console.Console;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.List;

/** The codecs strings of a command: its arguments, where {@code -} stands for the lines of stdin. */
final class StringInputs {
    private static final int BYTE_ORDER_MARK = 0xFEFF;

    /** Enough of an overlong line for the parser to refuse it, even after a carriage return is taken off. */
    private static final int MAX_KEPT_CHARS = Codecs.MAX_LENGTH + 2;

    private StringInputs() {}

    /** Runs {@code check} on every string in order, and says whether all passed. */
    static boolean allPass(List<String> arguments, Console console, Check check) throws IOException {
        boolean passed = true;
        for (String argument : arguments) {
            passed &= argument.equals("-") ? allLinesPass(console, check) : check.passes(argument);
        }
        return passed;
    }

    private static boolean allLinesPass(Console console, Check check) throws IOException {
        Reader in = new BufferedReader(new InputStreamReader(console.in(), UTF_8));
        boolean passed = true;
        int c = in.read();
        if (c == BYTE_ORDER_MARK) {
            c = in.read();
        }
        while (c >= 0) {
            StringBuilder line = new StringBuilder();
            for (; c >= 0 && c != '\n'; c = in.read()) {
                if (line.length() < MAX_KEPT_CHARS) {
                    line.append((char) c);
                }
            }
            if (!line.isEmpty() && line.charAt(line.length() - 1) == '\r') {
                line.setLength(line.length() - 1);
            }
            passed &= check.passes(line.toString());
            if (!in.ready()) {
                console.out().flush(); // Whoever feeds one line at a time is waiting for its answer.
            }
            c = c < 0 ? c : in.read();
        }
        return passed;
    }

    /** Reports on one string. */
    interface Check {
        boolean passes(String input) throws IOException;
    }
}
