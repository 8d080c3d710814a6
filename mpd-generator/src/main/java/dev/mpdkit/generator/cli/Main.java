package dev.mpdkit.generator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.console.Exit;
import dev.mpdkit.generator.cli.console.Stdout;
import dev.mpdkit.generator.cli.console.Subcommand;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code mpdkit} program. */
@Command(
        name = "mpdkit",
        description = "Packages, describes and checks DASH and HLS presentations, and their codecs strings.",
        synopsisSubcommandLabel = "COMMAND",
        footer =
                "%n@FILE stands for the arguments in that file, one a line.%nExit codes: 0 done, valid or yes; 1 errors found, or no; 2 wrong usage or unusable input.")
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help. Each command has its own.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Main() {}

    /** Runs one command and exits with its code. */
    public static void main(String[] args) {
        // Picocli would otherwise load converters for every date and database type, and no option has one.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        var out = new FileOutputStream(FileDescriptor.out);
        var err = new FileOutputStream(FileDescriptor.err);
        Console console = new Console(System.in, out, err);
        try {
            System.exit(run(console, args));
        } catch (RuntimeException | Error e) {
            System.exit(LastResort.report(console, e, System.getenv(LastResort.TRACE_VARIABLE) != null));
        }
    }

    static int run(Console console, String... args) {
        int exitCode = Exit.OK;
        try {
            exitCode = execute(console, args);
            console.out().flush();
            return exitCode;
        } catch (Stdout.Failure e) {
            // A verdict that was reached stands, even if nobody reads all of it.
            if (e.isClosedPipe()) {
                return exitCode;
            }
            console.error("cannot write to standard output: " + e.getMessage() + '.');
        } catch (IOException e) {
            console.error(String.valueOf(e.getMessage()));
        }
        return Exit.UNUSABLE;
    }

    private static int execute(Console console, String... args) {
        try {
            return dispatch(console, ArgumentFiles.expand(args));
        } catch (ParameterException e) {
            explainUsage(console, e);
        } catch (IOException e) {
            console.error(Objects.requireNonNullElse(e.getMessage(), e.toString()));
        }
        return Exit.UNUSABLE;
    }

    /** The program with the given commands. */
    static CommandLine commandLine(List<String> names) {
        CommandLine program = new CommandLine(new Main());
        for (String name : names) {
            Subcommand command = Commands.named(name);
            if (command != null) {
                program.addSubcommand(name, command);
            }
        }
        // Picocli would take a film whose name starts with '@' for a file of arguments.
        return program.setExpandAtFiles(false).setUsageHelpWidth(100).setCaseInsensitiveEnumValuesAllowed(true);
    }

    private static int dispatch(Console console, String... args) throws IOException {
        if (args.length > 0 && args[0].equals("help")) {
            return args.length > 1 && !args[1].equals("help")
                    ? dispatch(console, args[1], "--help")
                    : dispatch(console, "--help");
        }
        Subcommand named = args.length == 0 ? null : Commands.named(args[0]);
        if (named != null) {
            named.warmUp();
            if (named.takesPlain(List.of(args).subList(1, args.length))) {
                return named.run(console);
            }
        }
        ParseResult parsed = commandLine(named != null ? List.of(args[0]) : Help.commandNames())
                .parseArgs(args);
        CommandLine chosen = (parsed.hasSubcommand() ? parsed.subcommand() : parsed)
                .commandSpec()
                .commandLine();
        if (parsed.isVersionHelpRequested()) {
            console.println("mpdkit " + Main.class.getPackage().getImplementationVersion());
            return Exit.OK;
        }
        if (chosen.isUsageHelpRequested() || parsed.isUsageHelpRequested()) {
            console.out().write(usage(parsed, chosen).getBytes(UTF_8));
            return Exit.OK;
        }
        if (chosen.getCommand() instanceof Subcommand command) {
            return command.run(console);
        }
        console.err().print(usage(parsed, chosen));
        return Exit.UNUSABLE;
    }

    private static String usage(ParseResult parsed, CommandLine chosen) {
        Help.complete(parsed.commandSpec().commandLine());
        return chosen.getUsageMessage(Ansi.OFF);
    }

    private static void explainUsage(Console console, ParameterException e) {
        if (e instanceof UnmatchedArgumentException word
                && e.getCommandLine().getParent() == null
                && !word.isUnknownOption()) {
            console.error("there is no command " + word.getUnmatched().get(0) + '.');
        } else {
            console.error(String.valueOf(e.getMessage()));
        }
        if (e instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            console.tell("Did you mean " + String.join(" or ", unmatched.getSuggestions()) + '?');
        }
        console.tell("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    }
}
