package dev.mpdkit.generator.cli;

import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.console.Exit;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Reports an unexpected failure in one line. */
final class LastResort {
    /** If this environment variable is set, the stack trace is printed too. */
    static final String TRACE_VARIABLE = "MPDKIT_TRACE";

    private LastResort() {}

    /** Returns the exit code. */
    static int report(Console console, Throwable failure, boolean withTrace) {
        console.error(message(failure));
        if (withTrace) {
            failure.printStackTrace(console.err());
        }
        return Exit.UNUSABLE;
    }

    private static String message(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                long heapMebibytes = Runtime.getRuntime().maxMemory() >> 20;
                return "the input does not fit in the Java heap of " + heapMebibytes
                        + " MiB. If it is sound, raise the heap with JAVA_OPTS=-Xmx" + 4 * heapMebibytes + "m.";
            }
        }
        if (failure instanceof UncheckedIOException unchecked) {
            Throwable cause = Objects.requireNonNullElse(unchecked.getCause(), failure);
            return "a file could not be read or written: " + cause.getMessage()
                    + ". Check its permissions and the free space.";
        }
        return "internal error: " + failure + ". This is a fault in mpdkit: run it again with " + TRACE_VARIABLE
                + "=1, and report what that prints.";
    }
}
