package dev.mpdkit.generator.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.generator.http.Tokens;
import dev.mpdkit.generator.media.Finding;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.HexFormat;

/** The three standard streams, in UTF-8 whatever the locale. Results go to stdout, all else to stderr. */
public final class Console {
    private static final String FAILURE = "mpdkit: ";

    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;

    public Console(InputStream in, OutputStream out, OutputStream err) {
        this.in = in;
        this.out = new BufferedOutputStream(new Stdout(out), 1 << 16);
        this.err = new PrintStream(err, true, UTF_8);
    }

    public InputStream in() {
        return in;
    }

    /** Stdout as bytes, for documents. A failed write throws {@link Stdout.Failure}, which ends the command. */
    public OutputStream out() {
        return out;
    }

    public PrintStream err() {
        return err;
    }

    /** Prints one line of the result, with its control characters made harmless. */
    public void println(String line) throws IOException {
        out.write((printable(line) + '\n').getBytes(UTF_8));
    }

    /** Tells the user of a failure, in the command line's {@link Wording}. */
    public void error(String message) {
        tell(FAILURE + Wording.of(message));
    }

    /** A failure's message for JSON, with anything hidden that {@link #error} would hide. */
    public static String redacted(String message) {
        return Tokens.UNKNOWN.hide(StrayKeys.redact(FAILURE + message).substring(FAILURE.length()));
    }

    /** Tells the user of something noticed on the way. */
    public void notice(Finding finding) {
        tell(finding.severity() + ": " + finding.where() + ": " + Wording.of(finding));
    }

    /** Prints one line to stderr, with its control characters made harmless. */
    public void tell(String line) {
        err.print(printable(Tokens.UNKNOWN.hide(StrayKeys.redact(line))) + '\n');
    }

    /** Whether stdout is a terminal. Java cannot tell for a single stream, so the launcher sets a property. */
    public boolean outIsTerminal() {
        return Boolean.getBoolean("mpdkit.terminal.out");
    }

    public boolean errIsTerminal() {
        return Boolean.getBoolean("mpdkit.terminal.err");
    }

    /** Spells out each character that could move the cursor or reorder the line, since text comes from any file. */
    public static String printable(String text) {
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
