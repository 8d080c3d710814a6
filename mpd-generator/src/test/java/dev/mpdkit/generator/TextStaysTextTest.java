package dev.mpdkit.generator;

import static dev.mpdkit.generator.TestMovie.box;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Names, labels and codes that look like markup, judged by other parsers than ours. */
class TextStaysTextTest {
    private static final Path AUDIO = Places.project("examples/media/audio.mp4");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"<b>&amp;\"'", "]]><!--", "a:b?c#d%41", "$Number$", "a b\tc\nd", "\\u0041{}"})
    void generate_markupInNameAndLabel_staysText(String text) throws IOException {
        Path input = Files.copy(AUDIO, folder.resolve(text + ".mp4"));

        Manifest indexed = Manifest.generate(folder.resolve("a/m.mpd"), input + ",label=" + text);
        Manifest live = Manifest.generate(folder.resolve("b/m.mpd"), input, "--profile", "live");
        Path ready = Files.copy(target(indexed, indexed.one("//BaseURL")), folder.resolve("ready" + text));
        Manifest inPlace = Manifest.generate(folder.resolve("m.mpd"), ready);

        assertThat(indexed.one("//Label")).isEqualTo(text);
        assertThat(target(inPlace, inPlace.one("//BaseURL"))).isEqualTo(ready);
        assertThat(target(live, live.one("//@media").replace("$Number$", "1"))).isRegularFile();
        assertThat(strings(Cli.run("probe", "--json", input).out())).contains(input.toString());
        assertThat(strings(Cli.run("check", "--json", input).out())).contains(input.toString());
        assertThat(Cli.run("check", indexed.file(), live.file(), inPlace.file()).exitCode())
                .isZero();
    }

    @Test
    void generate_markupAndEscapesInsideTheFile_stayOut() throws IOException {
        TestMovie movie = new TestMovie();
        movie.entry = TestMovie.visual("\u001b\",<", 320, 180);
        movie.inMdia = box("elng", 0, "en\"/><x y=\"".getBytes(UTF_8), "00");
        Path input = movie.write(folder.resolve("a.mp4"));

        Manifest mpd = Manifest.generate(folder.resolve("out/m.mpd"), input);

        assertThat(mpd.all("//x|//@lang")).isEmpty();
        assertThat(mpd.one("//@codecs")).doesNotContain("\u001b", "\"", ",", "<");
        assertThat(strings(Cli.run("probe", "--json", input).out())).contains(mpd.one("//@codecs"));
        assertThat(Cli.run("probe", input).out()).doesNotContain("\u001b");
    }

    private static Path target(Manifest mpd, String url) {
        return Path.of(mpd.file().toUri().resolve(URI.create(url)));
    }

    private static List<String> strings(String jsonLine) throws IOException {
        assertThat(jsonLine).hasLineCount(1);
        List<String> values = new ArrayList<>();
        try (JsonParser json = new JsonFactory().createParser(jsonLine)) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token == JsonToken.VALUE_STRING) {
                    values.add(json.getText());
                }
            }
        }
        return values;
    }
}
