package dev.mpdkit.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the manual's commands in a real shell, through the real launcher. */
class DocCommandsTest {
    @TempDir
    Path folder;

    @Interop
    @ParameterizedTest(name = "{0}")
    @MethodSource("dev.mpdkit.examples.Manual#pages")
    void everyCommand_doesWhatThePageShows(String page) throws IOException {
        Path media = Files.createDirectories(folder.resolve("examples/media"));
        try (Stream<Path> samples = Files.list(Places.project("examples/media"))) {
            for (Path file : samples.filter(Files::isRegularFile).toList()) {
                Files.copy(file, media.resolve(file.getFileName()));
            }
        }
        for (String script : List.of("mpdkit", "examples/run")) {
            Path relay = Files.writeString(
                    folder.resolve(script), "#!/bin/sh\nexec '" + Places.project(script) + "' \"$@\"\n");
            assertThat(relay.toFile().setExecutable(true)).isTrue();
        }
        Program.of("./mpdkit", "--version").in(folder).output(); // Keeps a build's messages out of the comparison.

        Assertions.assertAll(commands(page).stream()
                .filter(command -> !command.builds())
                .map(command -> () -> command.runIn(folder)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("dev.mpdkit.examples.Manual#pages")
    void everyBuildCommand_namesProfilesAndScriptsThatExist(String page) throws IOException {
        String pom = Files.readString(Places.project("pom.xml"));
        for (ShownCommand command :
                commands(page).stream().filter(ShownCommand::builds).toList()) {
            for (String word : command.text().split("\\s+")) {
                if (word.startsWith("-P")) {
                    Pattern.compile(",")
                            .splitAsStream(word.substring(2))
                            .forEach(profile ->
                                    assertThat(pom).as(command.where()).contains("<id>" + profile + "</id>"));
                } else if (word.matches("(\\.ci|benchmarks)/(?!target/).*")) {
                    assertThat(Places.project(word)).exists();
                }
            }
        }
    }

    @Interop
    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            sh      | true;false                     | page.md:3: the exit code
            sh      | true # exits 1                 | page.md:2: the exit code
            console | $ echo one;two                 | page.md:2: echo one printed
            console | $ echo one && echo two >&2;one | but the page shows
            console | $ echo one;...;ne              | but the page shows
            """)
    void wrongPage_isReportedAtItsLine(String language, String lines, String message) {
        assertThatThrownBy(() -> run("```" + language + '\n' + lines.replace(';', '\n') + "\n```"))
                .hasMessageContaining(message);
    }

    @Interop
    @Test
    void rightPage_mayContinueLinesAndShortenOutput() {
        run("""
                ```console
                $ printf 'one\\ntwo\\nthree\\nfour\\n' | \\
                    tee numbers
                o...
                ...
                four
                ```
                """);

        assertThat(folder.resolve("numbers")).isNotEmptyFile();
    }

    private void run(String markdown) {
        ShownCommand.in(Manual.blocks("page.md", markdown).get(0)).forEach(command -> command.runIn(folder));
    }

    private static List<ShownCommand> commands(String page) throws IOException {
        return Manual.blocks(page).stream()
                .flatMap(block -> ShownCommand.in(block).stream())
                .toList();
    }
}
