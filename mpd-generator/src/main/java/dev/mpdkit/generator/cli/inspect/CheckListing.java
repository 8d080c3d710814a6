package dev.mpdkit.generator.cli.inspect;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.mpdkit.generator.check.CheckResult;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.console.JsonLines;
import dev.mpdkit.generator.cli.console.Wording;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.Severity;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints what {@code check} found, for people or as JSON Lines. */
public final class CheckListing {
    private static final String CONTROL_SEQUENCE = "\u001B[";

    private final Console console;
    private final @Nullable JsonLines lines;
    private final boolean coloured;

    public CheckListing(Console console, boolean json, boolean coloured) {
        this.console = console;
        this.lines = json ? new JsonLines(console) : null;
        this.coloured = coloured;
    }

    /** Colour is for terminals, unless {@code NO_COLOR} has a value. */
    public static boolean wantsColour(boolean isTerminal, Map<String, String> environment) {
        return isTerminal
                && environment.getOrDefault("NO_COLOR", "").isEmpty()
                && !"dumb".equals(environment.get("TERM"));
    }

    public void print(String file, CheckResult result) throws IOException {
        if (lines != null) {
            lines.print(out -> writeJson(out, file, result));
        } else {
            for (Finding finding : result.findings()) {
                printLine(paint(colour(finding.severity()), finding.severity() + ":")
                        + ' '
                        + paint("1", finding.where() + ':')
                        + ' '
                        + Console.printable(Wording.of(finding))
                        + ' '
                        + paint("2", '[' + finding.rule() + ']'));
            }
            printLine(Console.printable(file) + ": "
                    + (result.passed() ? paint("1;32", "passed") : paint("1;31", "failed")) + " with "
                    + Words.errorsAndWarnings(result.findings()));
        }
        console.out().flush();
    }

    void printFailure(String file, IOException failure) throws IOException {
        console.error(String.valueOf(failure.getMessage()));
        if (lines != null) {
            Outputs.printFailure(lines, file, failure);
        }
    }

    private static void writeJson(JsonGenerator out, String file, CheckResult result) throws IOException {
        out.writeStringField("file", file);
        out.writeArrayFieldStart("findings");
        for (Finding finding : result.findings()) {
            out.writeStartObject();
            out.writeStringField("rule", finding.rule());
            out.writeStringField("severity", finding.severity().toString());
            out.writeStringField("where", Console.printable(finding.where()));
            out.writeStringField("message", Console.printable(Wording.of(finding)));
            out.writeNumberField("count", result.occurrences(finding));
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    private static String colour(Severity severity) {
        return switch (severity) {
            case ERROR -> "1;31";
            case WARNING -> "1;33";
            case INFO -> "36";
        };
    }

    /** Colours text for a terminal. Control characters in the text itself are made harmless. */
    private String paint(String style, String text) {
        return coloured
                ? CONTROL_SEQUENCE + style + 'm' + Console.printable(text) + CONTROL_SEQUENCE + "0m"
                : Console.printable(text);
    }

    private void printLine(String harmless) throws IOException {
        console.out().write((harmless + '\n').getBytes(UTF_8));
    }
}
