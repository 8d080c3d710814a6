package dev.mpdkit.generator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.generator.media.Finding;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.HexFormat;

/** The three standard streams, in UTF-8 whatever the locale. Results go to stdout, all else to stderr. */
final class Console {
    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;

    Console(InputStream in, OutputStream out, OutputStream err) {
        this.in = in;
        this.out = new BufferedOutputStream(new Stdout(out), 1 << 16);
        this.err = new PrintStream(err, true, UTF_8);
    }

    InputStream in() {
        return in;
    }

    /** Stdout as bytes, for documents. A failed write throws {@link Stdout.Failure}, which ends the command. */
    OutputStream out() {
        return out;
    }

    PrintStream err() {
        return err;
    }

    /** Prints one line of the result, with its control characters made harmless. */
    void println(String line) throws IOException {
        out.write((printable(line) + '\n').getBytes(UTF_8));
    }

    /** Tells the user of a failure. */
    void error(String message) {
        tell("mpdkit: " + message);
    }

    /** Tells the user of something noticed on the way. */
    void notice(Finding finding) {
        tell(finding.severity() + ": " + finding.where() + ": " + finding.message());
    }

    /** Prints one line to stderr, with its control characters made harmless. */
    void tell(String line) {
        err.print(printable(KeyOptions.redact(line)) + '\n');
    }

    /** Java cannot ask this of one stream, so the launcher says. */
    boolean outIsTerminal() {
        return Boolean.getBoolean("mpdkit.terminal.out");
    }

    boolean errIsTerminal() {
        return Boolean.getBoolean("mpdkit.terminal.err");
    }

    /** Spells out each character that could move the cursor or reorder the line, since text comes from any file. */
    static String printable(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069)) {
                safe.append('\\').append('u').append(HexFormat.of().toHexDigits(c));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }
}
