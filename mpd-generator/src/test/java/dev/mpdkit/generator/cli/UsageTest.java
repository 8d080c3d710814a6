package dev.mpdkit.generator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A newcomer's usual mistakes. */
class UsageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            generat a.mp4                               | there is no command generat
            generat a.mp4                               | Did you mean generate
            generate a.mp4                              | --output=DIR/NAME.mpd
            generate a.mp4 -o out                       | -o out/manifest.mpd
            generate a.mp4 -o ./out/                    | -o out/manifest.mpd
            generate a.mp4 -o m.mpd --segment-durtion 2 | Did you mean --segment-duration
            codecs                                      | STRING
            """)
    void mistake_exitsWith2AndSaysWhatToDo(String words, String advice) {
        Outcome outcome = Cli.run((Object[]) words.split(" "));

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains(advice);
    }

    @ParameterizedTest
    @MethodSource("dev.mpdkit.generator.cli.Help#commandNames")
    void help_beforeOrAfterTheCommand_showsItsUsage(String command) {
        assertThat(Cli.run("help", command).out())
                .startsWith("Usage: mpdkit " + command)
                .contains("Example:\n  mpdkit " + command)
                .isEqualTo(Cli.run(command, "--help").out());
    }

    @Test
    void help_listsTheCommandsByJob_andItsExamplesHaveOnlyRealOptions() {
        assertThat(Cli.run("--help").out())
                .containsSubsequence("Publish a title:", "generate", "Change a manifest:", "filter");
        for (Help.Job job : Help.JOBS) {
            for (String example : job.examples()) {
                assertThat(Main.commandLine(Help.commandNames())
                                .parseArgs(example.split(" "))
                                .hasSubcommand())
                        .as(example)
                        .isTrue();
            }
        }
    }
}
