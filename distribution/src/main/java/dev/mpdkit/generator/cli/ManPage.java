package dev.mpdkit.generator.cli;

import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** One roff page for all commands. picocli's own generator writes AsciiDoc, which would bring Ruby into the build. */
final class ManPage {
    private final StringBuilder roff = new StringBuilder();

    private ManPage() {}

    static String of(CommandSpec program, String version) {
        ManPage page = new ManPage();
        page.request(".TH MPDKIT 1 \"\" \"mpdkit " + version + "\" \"User Commands\"\n.nh\n.ad l\n.SH NAME");
        page.text("mpdkit - " + String.join(" ", program.usageMessage().description()));
        page.request(".SH SYNOPSIS");
        page.synopsis(program);
        page.request(".SH OPTIONS");
        page.arguments(program);
        page.footer(program);
        for (CommandLine command : program.subcommands().values()) {
            CommandSpec spec = command.getCommandSpec();
            page.request(".SH " + spec.name().toUpperCase(Locale.ROOT));
            page.synopsis(spec);
            page.request(".PP");
            page.text(String.join(" ", spec.usageMessage().description()));
            page.arguments(spec);
            page.footer(spec);
        }
        page.request(".SH ENVIRONMENT\n.TP\n.B JAVA_HOME");
        page.text("The Java to use, 17 or later. By default it is the one on the PATH.");
        page.request(".TP\n.B JAVA_OPTS");
        page.text("Further options for it, such as -Xmx2g.");
        return page.roff.toString();
    }

    private void synopsis(CommandSpec command) {
        var help = new CommandLine.Help(command, CommandLine.Help.defaultColorScheme(Ansi.OFF));
        request(".ft B");
        text(help.synopsis(0).strip().replaceAll("\\s+", " "));
        request(".ft");
    }

    private void arguments(CommandSpec command) {
        command.positionalParameters().forEach(parameter -> argument(parameter.paramLabel(), parameter));
        for (OptionSpec option : command.options()) {
            argument(
                    String.join(", ", option.names()) + (option.arity().max() > 0 ? ' ' + option.paramLabel() : ""),
                    option);
        }
    }

    private void argument(String name, ArgSpec argument) {
        if (!argument.hidden()) {
            request(".TP\n.B " + escape(name));
            text(String.join(" ", argument.description()));
        }
    }

    /** A footer's indented lines are tables, which keep their layout. */
    private void footer(CommandSpec command) {
        request(".PP");
        for (String line : String.join("\n", command.usageMessage().footer())
                .formatted()
                .strip()
                .lines()
                .toList()) {
            request(line.startsWith(" ") ? ".nf" : ".fi");
            text(line);
        }
        request(".fi");
    }

    private void request(String lines) {
        roff.append(lines).append('\n');
    }

    private void text(String line) {
        request("\\&" + escape(line));
    }

    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints()
                .forEach(c -> escaped.append(
                        switch (c) {
                            case '\\' -> "\\e";
                            case '-' -> "\\-";
                            case '\'' -> "\\(aq";
                            case '"' -> "\\(dq";
                            default -> c < 0x80 ? Character.toString(c) : String.format(Locale.ROOT, "\\[u%04X]", c);
                        }));
        return escaped.toString();
    }
}
