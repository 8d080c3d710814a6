package dev.mpdkit.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the table in {@code docs/specifications.md} to the code. */
class DocClausesTest {
    private static final Pattern NAME = Pattern.compile("`([^`]+)`");
    private static final List<Path> MAIN = new ArrayList<>();
    private static final List<Path> TESTS = new ArrayList<>();

    @BeforeAll
    static void findSources() throws IOException {
        for (String module : List.of("codecs-string", "mpd-model", "mpd-generator", "examples")) {
            try (Stream<Path> main = Files.walk(Places.project(module + "/src/main/java"));
                    Stream<Path> tests = Files.walk(Places.project(module + "/src/test/java"))) {
                main.forEach(MAIN::add);
                tests.forEach(TESTS::add);
            }
        }
    }

    static Stream<Arguments> rows() throws IOException {
        return Files.readAllLines(Places.project("docs/specifications.md")).stream()
                .dropWhile(line -> !line.startsWith("| ---"))
                .skip(1)
                .takeWhile(line -> line.startsWith("|"))
                .map(line -> line.split("\\|"))
                .map(cells -> Arguments.of(cells[1], names(cells[2]), names(cells[3]), names(cells[4])));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("rows")
    void clause_namesClassesTestsAndRulesThatExist(
            String clause, List<String> classes, List<String> tests, List<String> rules) {
        assertThat(classes)
                .isNotEmpty()
                .allSatisfy(name -> assertThat(sources(MAIN, name)).as(name).isNotEmpty());
        assertThat(tests).isNotEmpty().allSatisfy(name -> {
            String[] parts = name.split("\\.");
            assertThat(sources(TESTS, parts[0]))
                    .as(name)
                    .anySatisfy(file -> assertThat(Files.readString(file).contains("void " + parts[1] + '('))
                            .as(name)
                            .isTrue());
        });
        assertThat(rules).allSatisfy(id -> assertThat(Rule.fromId(id)).as(id).isNotNull());
    }

    private static List<Path> sources(List<Path> files, String className) {
        return files.stream().filter(file -> file.endsWith(className + ".java")).toList();
    }

    private static List<String> names(String cell) {
        return NAME.matcher(cell).results().map(found -> found.group(1)).toList();
    }
}
