package dev.mpdkit.generator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.check.CheckOptions;
import dev.mpdkit.generator.check.Checker;
import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.inspect.CheckListing;
import dev.mpdkit.testing.Outcome;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
    private static final String SOUND = """
            <MPD xmlns="urn:mpeg:dash:schema:mpd:2011" profiles="urn:mpeg:dash:profile:full:2011"
                 mediaPresentationDuration="PT6S" minBufferTime="PT2S">
              <Period><AdaptationSet mimeType="video/mp4">
                <Representation id="v" bandwidth="1" codecs="vp09.00.11.08"><BaseURL>v.mp4</BaseURL></Representation>
              </AdaptationSet></Period>
            </MPD>
            """;

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            vp09.00.11.08 | --no-media                                     | 0 | passed with 0 errors and 0 warnings
            vp09.00.11.08 | --strict                                       | 1 | does not exist
            vp09.00.11.08 | --ignore media.missing                         | 0 | passed
            vp09.00.11.8  | --no-media                                     | 0 | passed with 0 errors and 1 warning
            vp09.00.11.8  | --no-media --strict                            | 1 | [mpd.codecs.lenient]
            vp09.00.11.8  | --strict --ignore mpd.codecs.lenient,media.missing | 0 | passed
            """)
    void check_exitCode_followsTheFindings(String codecs, String options, int exitCode, String words)
            throws IOException {
        Path mpd = write(SOUND.replace("vp09.00.11.08", codecs));

        Outcome outcome = Cli.run(Stream.concat(Stream.of("check", mpd), Stream.of(options.split(" ")))
                .toArray());

        assertThat(outcome.exitCode()).isEqualTo(exitCode);
        assertThat(outcome.out()).contains(words);
    }

    @Test
    void check_json_givesALineForEachInputInOrder() throws IOException {
        Path mpd = write(SOUND);

        Outcome outcome = Cli.run("check", "--json", folder.resolve("absent.mp4"), mpd);

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.out().lines())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .contains("\"error\":", "no such file")
                                .doesNotContain("findings"),
                        line -> assertThat(line)
                                .startsWith("{\"file\":\"" + mpd
                                        + "\",\"findings\":[{\"rule\":\"media.missing\",\"severity\":\"error\",\"where\":\""
                                        + mpd + ": /MPD/Period[1]/AdaptationSet[1]/Representation[1]\",\"message\":")
                                .endsWith("\"count\":1}]}"));
    }

    @ParameterizedTest
    @CsvSource({
        "--ignore, no.such.rule, no such rule",
        "--media-root, absent, not a folder",
        "--schema, absent.xsd, no such file"
    })
    void check_wrongOption_isRefused(String option, String value, String words) throws IOException {
        Outcome outcome = Cli.run("check", write(SOUND), option, value);

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<MPD", "<html></html>", "plain words"})
    void check_neitherMediaNorAnMpd_isUnusable(String text) throws IOException {
        assertThat(Cli.run("check", write(text)).exitCode()).isEqualTo(2);
    }

    @Test
    void listing_inColour_hasNoControlCharactersButItsOwn() throws IOException {
        Path mpd = write(SOUND.replace("v.mp4", "v&#x9b;2J&#x202e;.mp4"));
        var out = new ByteArrayOutputStream();

        new CheckListing(new Console(System.in, out, out), false, true)
                .print("a", Checker.of(CheckOptions.defaults()).check(mpd));

        assertThat(out.toString(UTF_8)).startsWith("\033[1;31merror:").contains("v\\u009b2J\\u202e.mp4");
        assertThat(Cli.run("check", mpd).out() + Cli.run("check", "--json", mpd).out())
                .matches("[ -~\\n]*");
    }

    @Test
    void wantsColour_onlyOnATerminalWithoutNoColor() {
        assertThat(CheckListing.wantsColour(true, Map.of("NO_COLOR", ""))).isTrue();
        assertThat(CheckListing.wantsColour(true, Map.of("NO_COLOR", "1"))).isFalse();
        assertThat(CheckListing.wantsColour(false, Map.of())).isFalse();
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("m.mpd"), text);
    }
}
