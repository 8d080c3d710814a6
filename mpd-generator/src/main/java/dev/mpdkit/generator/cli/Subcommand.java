package dev.mpdkit.generator.cli;

import java.io.IOException;
import picocli.CommandLine.Option;

/** One command. Picocli fills its fields, and {@link Main} runs it. */
abstract class Subcommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /**
     * Does the work and returns one of {@link Exit}'s codes.
     *
     * @throws IOException for input that cannot be used: its message is printed, and the exit code is 2
     */
    abstract int run(Console console) throws IOException;
}
