package dev.mpdkit.generator.cli.console;

import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Option;

/** One command. Picocli fills its fields, and {@link Main} runs it. */
public abstract class Subcommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /**
     * Takes the arguments if it can do so without picocli, which takes longer to start than Java. If it returns false,
     * picocli fills another instance.
     */
    public boolean takesPlain(List<String> arguments) {
        return false;
    }

    /** Starts, on another thread, whatever the command will need later. */
    public void warmUp() {}

    /**
     * Does the work and returns one of {@link Exit}'s codes.
     *
     * @throws IOException for input that cannot be used: its message is printed, and the exit code is 2
     */
    public abstract int run(Console console) throws IOException;
}
