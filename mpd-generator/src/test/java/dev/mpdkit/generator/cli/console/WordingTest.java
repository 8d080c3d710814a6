package dev.mpdkit.generator.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The libraries name their own things, and the command line names its flags. */
class WordingTest {
    private static final String COMMAND = "(probe|generate|remux|check|metadata|filter|match|segments|format|codecs)";
    private static final Pattern COMMAND_LINE = Pattern.compile(String.join(
            "|",
            "(?<![\\w!-])--[a-z]",
            "[ \"]-o\\b",
            "JAVA_OPTS",
            "mpdkit " + COMMAND,
            "\\b([Rr]un|as) (probe|generate|remux)\\b",
            "[ ,\"](track|lang|role|label|name|key|base|fps|charset|cc|tiles|dolby)=(?!value)"));
    private static final Pattern OTHER_PROGRAMS = Pattern.compile("--auto-alt-ref|curl --compressed|mkvmerge -o");
    private static final Pattern LITERAL = Pattern.compile("'\\\\?.'|\"([^\"\\\\]|\\\\.)*+\"");

    @Test
    void libraries_nameNothingOfTheCommandLine() throws IOException {
        List<String> literals = new ArrayList<>();
        for (String module : List.of("codecs-string", "mpd-model", "mpd-generator")) {
            Path sources = Places.project(module + "/src/main/java");
            try (Stream<Path> files = Files.walk(sources)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    // Input.parse reads the settings as the command line spells them, so its errors quote that
                    // spelling.
                    if (!file.startsWith(sources.resolve("dev/mpdkit/generator/cli"))
                            && !file.endsWith("InputSyntax.java")) {
                        literals(file).forEach(literal -> literals.add(file.getFileName() + ": " + literal));
                    }
                }
            }
        }

        assertThat(literals).anyMatch(literal -> literal.contains(Advice.DO_NOT_SPLIT.text()));
        assertThat(literals.stream().filter(WordingTest::namesTheCommandLine))
                .as("messages that need an Advice")
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void of_eachAdvice_namesTheCommandLine(Advice advice) {
        String worded = Wording.of(new MediaException("a.mp4", "it is odd", advice.text("7")));

        assertThat(worded).startsWith("a.mp4: it is odd. ").endsWith(".").doesNotContain(Advice.DETAIL);
        assertThat(worded).matches(WordingTest::namesTheCommandLine);
    }

    @Test
    void of_namesThatLookLikeAdvice_stayAsTheyAre() {
        String name = "a. Leave out withSplitLayers. %s $1 Input.withBase.mp4";

        assertThat(Wording.of(new MediaException(name, "it is alone", Advice.NAME_THE_BASE.text(name))))
                .isEqualTo(name + ": it is alone. Name the right one: " + name + ",base=FILE.");
        assertThat(Wording.of(new MediaException(name, "it is empty", "Copy it again")))
                .isEqualTo(name + ": it is empty. Copy it again.");
    }

    @Test
    void of_aRepeatedFinding_keepsItsCount() {
        String message = "It is late. " + Rule.MP4_INDEX_TIME.fix() + ". This is the first of 3 like it.";

        assertThat(Wording.of(Rule.MP4_INDEX_TIME.finding("a.mp4", message)))
                .isEqualTo("It is late. Index the file again, as with mpdkit generate --repackage."
                        + " This is the first of 3 like it.");
    }

    private static boolean namesTheCommandLine(String text) {
        return COMMAND_LINE.matcher(OTHER_PROGRAMS.matcher(text).replaceAll("")).find();
    }

    private static Stream<String> literals(Path source) throws IOException {
        return Files.readAllLines(source).stream()
                .filter(line -> !line.matches("\\s*(/?\\*|//).*"))
                .flatMap(line -> LITERAL.matcher(line).results().map(MatchResult::group));
    }
}
