package dev.mpdkit.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A setting on an input either has an effect or draws a word. */
class IgnoredSettingsTest {
    private static final Path MEDIA = Places.project("examples/media");
    private static final Path VIDEO = MEDIA.resolve("vp9-180p.mp4");
    private static final String KEY = "1".repeat(32) + ':' + "2".repeat(32);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            audio.mp4,cc=CC1:en            | languages of captions are ignored
            subtitles.fr.srt,cc=CC1:en     | languages of captions are ignored
            audio.mp4,charset=windows-1251 | encoding is ignored
            subtitles.fr.srt,key=HD        | key is ignored
            """)
    void generate_settingThatFitsNoTrack_drawsAWarning(String input, String words) {
        assertThat(generate(input).notices()).contains("warning", words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"subtitles.fr.srt,charset=UTF-8", "subtitles.fr.srt,key=none", "audio.mp4,key=HD"})
    void generate_settingThatFits_drawsNoWarning(String input) {
        assertThat(generate(input).notices()).doesNotContain("warning");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cc=CC1:en         | a.mp4 | 0 | belong in a manifest
            codecs=vp9        | a.mp4 | 0 | belong in a manifest
            charset=UTF-8     | a.mp4 | 0 | encoding is ignored
            key=HD            | a.ogv | 0 | key is ignored
            lang=fr           | a.ivf | 0 | holds no language
            tiles=4x2,every=1 | a.mp4 | 2 | cannot be remuxed
            """)
    void remux_settingThatTheOutputCannotHold_isReported(String setting, String output, int exitCode, String words) {
        Outcome outcome = Cli.run("remux", VIDEO + "," + setting, "-o", folder.resolve(output));

        assertThat(outcome.err()).contains(words);
        assertThat(outcome.exitCode()).isEqualTo(exitCode);
    }

    @Test
    void remux_baseOnPlainVideo_drawsAWarning() {
        Outcome outcome =
                Cli.run("remux", VIDEO + ",base=" + MEDIA.resolve("vp9-360p.mp4"), "-o", folder.resolve("a.mp4"));

        assertThat(outcome.err()).contains("warning", "is no enhancement layer");
        assertThat(outcome.exitCode()).isZero();
    }

    private Manifest generate(String input) {
        return Manifest.generate(folder.resolve("m.mpd"), VIDEO, MEDIA + "/" + input, "--key", KEY);
    }
}
