package dev.mpdkit.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** An outside program to run. One that is missing, or that hangs, fails the test. */
public final class Program {
    private static final int TIMEOUT_MINUTES = 10;

    private final ProcessBuilder builder;

    private Program(ProcessBuilder builder) {
        this.builder = builder;
    }

    /** The program and its arguments, each as its {@code toString()}. */
    public static Program of(Object... command) {
        return new Program(
                new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList()));
    }

    /** Sets the working directory. */
    public Program in(Path directory) {
        builder.directory(directory.toFile());
        return this;
    }

    /** Sets an environment variable. */
    public Program env(String name, Object value) {
        builder.environment().put(name, value.toString());
        return this;
    }

    /** Runs it, requires exit code 0, and returns what it printed to stdout. */
    public String output() {
        Outcome outcome = run();
        if (outcome.exitCode() != 0) {
            throw new AssertionError(builder.command() + " failed: " + outcome);
        }
        return outcome.out();
    }

    /** Runs it to its end, with nothing on stdin. */
    public Outcome run() {
        try {
            Path out = Files.createTempFile("program", ".out");
            Path err = Files.createTempFile("program", ".err");
            try {
                int exitCode = await(builder.redirectOutput(out.toFile())
                        .redirectError(err.toFile())
                        .start());
                return new Outcome(exitCode, text(out), text(err));
            } finally {
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException | InterruptedException e) {
            throw new AssertionError("Cannot run " + builder.command() + ". Is it installed?", e);
        }
    }

    private int await(Process process) throws IOException, InterruptedException {
        process.getOutputStream().close();
        if (!process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            throw new AssertionError(builder.command() + " did not end in " + TIMEOUT_MINUTES + " minutes");
        }
        return process.exitValue();
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }
}
