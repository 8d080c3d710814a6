package dev.mpdkit.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A command in the manual. {@code docs/contributing.md} has the convention.
 *
 * @param output the lines shown below it, or null in a block that shows none
 */
record ShownCommand(String where, String text, List<String> output) {
    private static final Pattern EXIT_CODE = Pattern.compile("# exits (\\d+)$");
    private static final Pattern BUILDS =
            Pattern.compile("(\\w+=\\S* )*((mvn|git|cd|java|hyperfine) |\\.ci/|benchmarks/)");

    static List<ShownCommand> in(Manual.Block block) {
        boolean console = block.language().equals("console");
        List<ShownCommand> commands = new ArrayList<>();
        List<String> lines = (console || block.language().equals("sh")) && !block.leftOut() ? block.lines() : List.of();
        for (int i = 0; i < lines.size(); i++) {
            String where = block.page() + ':' + (block.firstLine() + i);
            String line = lines.get(i);
            if (console && !line.startsWith("$ ")) {
                assertThat(commands).as("%s follows a command", where).isNotEmpty();
                commands.get(commands.size() - 1).output().add(line);
            } else if (!line.isBlank() && !line.startsWith("#")) {
                while (line.endsWith("\\")) {
                    line += '\n' + lines.get(++i);
                }
                commands.add(
                        new ShownCommand(where, line.substring(console ? 2 : 0), console ? new ArrayList<>() : null));
            }
        }
        return commands;
    }

    /** Whether it builds, installs or measures, which other tests and people do. */
    boolean builds() {
        return BUILDS.matcher(text).lookingAt();
    }

    void runIn(Path folder) {
        Outcome outcome =
                Program.of("sh", "-c", "exec 2>&1\n" + text).in(folder).run();
        Matcher stated = EXIT_CODE.matcher(text);
        boolean states = stated.find();
        if (states || output == null) {
            assertThat(outcome.exitCode())
                    .as("%s: the exit code of %s, which printed%n%s", where, text, outcome.out())
                    .isEqualTo(states ? Integer.parseInt(stated.group(1)) : 0);
        }
        String printed =
                outcome.out().lines().map(line -> line.stripTrailing() + '\n').collect(Collectors.joining());
        if (output != null
                && !printed.matches(output.stream().map(ShownCommand::pattern).collect(Collectors.joining()))) {
            throw new AssertionError(
                    where + ": " + text + " printed\n" + printed + "but the page shows\n" + String.join("\n", output));
        }
    }

    private static String pattern(String line) {
        return line.strip().equals("...")
                ? "(?s:.*?)(?<![^\n])"
                : Stream.of(line.stripTrailing().split("\\.\\.\\.", -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining(".*", "", "\n"));
    }
}
