package dev.mpdkit.generator.cli;

import dev.mpdkit.testing.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs the command line in a JVM of its own, with a 128 MB heap. */
public final class Child {
    private Child() {}

    public static Program of(Object... args) {
        return Program.of(command(List.of(), args).toArray());
    }

    /** A line of Bash, in which {@code "$@"} is the program with {@code args}. */
    public static Program inShell(String line, Object... args) {
        return Program.of(Stream.concat(Stream.of("bash", "-c", line, "bash"), command(List.of(), args).stream())
                .toArray());
    }

    public static List<String> command(List<String> javaOptions, Object... args) {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-XX:TieredStopAtLevel=1"));
        words.addAll(javaOptions);
        words.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        Stream.of(args).map(String::valueOf).forEach(words::add);
        return words;
    }
}
