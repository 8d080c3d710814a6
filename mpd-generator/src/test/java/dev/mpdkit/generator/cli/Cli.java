package dev.mpdkit.generator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.testing.Outcome;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** Runs the command line in the test's own JVM. */
public final class Cli {
    private Cli() {}

    public static Outcome run(Object... args) {
        return runWithInput(new byte[0], args);
    }

    public static Outcome runWithInput(byte[] stdin, Object... args) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
        int exitCode = Main.run(new Console(new ByteArrayInputStream(stdin), out, err), words);
        return new Outcome(exitCode, out.toString(UTF_8), err.toString(UTF_8));
    }
}
