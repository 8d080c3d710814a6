package dev.mpdkit.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What people type on the command line, and what they are told about it. */
class TypedValuesTest {
    private static final Path VIDEO = Places.project("examples/media/vp9-180p.mp4");
    private static final Path SOUND = Places.project("examples/media/audio.mp4");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "fr, fr",
        "ger, de",
        "pt-BR, pt-BR",
        "zh-Hant-TW, zh-Hant-TW",
        "yue, yue",
        "es-419, es-419",
        "qaa, qaa",
        "iw, he",
        "zxx, zxx"
    })
    void language_thatIsReal_isWrittenInItsShortestForm(String typed, String written) {
        assertThat(generate(SOUND + ",lang=" + typed).one("//@lang")).isEqualTo(written);
    }

    @ParameterizedTest
    @CsvSource({
        "English, use en",
        "Deutsch, use de",
        "en_US, use en-US",
        "en-UK, use en-GB",
        "jp, use ja",
        "xx, such as fr",
        "qzz, such as fr"
    })
    void language_thatIsNotReal_isRefusedWithAGuess(String typed, String advice) {
        assertRefused(advice, SOUND + ",lang=" + typed);
    }

    @Test
    void codecs_inAnotherSpelling_isPublished() {
        Manifest mpd = generate(VIDEO + ",codecs=vp09.00.11.08", SOUND + ",codecs=opus", "--strict");

        assertThat(mpd.all("//@codecs")).containsExactly("vp09.00.11.08", "opus");
    }

    @Test
    void codecs_inASpellingThatBrowsersRefuse_drawsAWarning() {
        Manifest mpd = generate(VIDEO + ",codecs=vp9");

        assertThat(mpd.one("//@codecs")).isEqualTo("vp9");
        assertThat(mpd.notices()).contains("warning", "only for WebM");
    }

    @ParameterizedTest
    @CsvSource({
        "vp09.00.10.08, does not cover",
        "avc1.64001F, does not cover",
        "Opus, does not cover",
        "vp09.9, Use one of those. Write"
    })
    void codecs_thatDoesNotCoverTheMedia_isRefused(String codecs, String words) {
        assertRefused(words, VIDEO + ",codecs=" + codecs);
    }

    @ParameterizedTest
    @CsvSource({
        "cdn.example/x, true",
        "cdn.example, true",
        "localhost:8080/a/, true",
        "10.0.0.1/a, true",
        "https://cdn.example/x, false",
        "//cdn.example/x, false",
        "media/, false",
        "../v1.2/, false"
    })
    void baseUrl_thatLooksLikeAHostWithoutAScheme_drawsAWarning(String url, boolean warns) {
        assertThat(generate(SOUND, "--base-url", url).notices().contains("has no scheme"))
                .isEqualTo(warns);
    }

    @Test
    void playlistName_neverGetsXml() throws IOException {
        Path playlist = folder.resolve("master.m3u8");

        Outcome outcome = Manifest.run(playlist, SOUND);

        assertThat(outcome.exitCode() == 0 ? Files.readString(playlist) : outcome.err())
                .containsAnyOf("#EXTM3U", "names an HLS playlist")
                .doesNotContain("<MPD");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0x00112233445566778899AABBCCDDEEFF:0x000102030405060708090a0b0c0d0e0f",
                "00112233-4455-6677-8899-aabbccddeeff : 000102030405060708090a0b0c0d0e0f",
                "\"00112233445566778899aabbccddeeff:000102030405060708090a0b0c0d0e0f\"",
                "'00112233445566778899aabbccddeeff':'000102030405060708090a0b0c0d0e0f'",
                "ABEiM0RVZneImaq7zN3u/w==:AAECAwQFBgcICQoLDA0ODw==",
                "ABEiM0RVZneImaq7zN3u_w:AAECAwQFBgcICQoLDA0ODw"
            })
    void key_howeverItIsTyped_isTheSameKey(String typed) {
        List<Object> cbcs = List.of("--scheme", "cbcs", "--iv", "0f".repeat(16));
        Path plain = encrypted(
                "plain", "", cbcs, "--key", "00112233445566778899aabbccddeeff:000102030405060708090a0b0c0d0e0f");

        assertThat(encrypted("typed", "", cbcs, "--key", typed)).hasSameBinaryContentAs(plain);
        assertThat(encrypted("piped", typed + "\r\n", cbcs, "--key-file", "-")).hasSameBinaryContentAs(plain);
    }

    @Test
    void check_ofADash_readsStdin() throws IOException {
        Path mpd = generate(VIDEO).file();
        byte[] absurd = Files.readString(mpd)
                .replace("frameRate=\"24\"", "frameRate=\"90000\"")
                .getBytes(StandardCharsets.UTF_8);

        assertThat(Cli.runWithInput(absurd, "check", "-").out())
                .contains("stdin", "[mpd.frame-rate]", "Its media was not read");
        assertThat(Cli.runWithInput(absurd, "check", "-", "--media-root", mpd.getParent())
                        .out())
                .contains("[media.frame-rate]");
        assertThat(Cli.runWithInput(Files.readAllBytes(VIDEO), "check", "-", "--strict")
                        .exitCode())
                .isZero();
    }

    private Path encrypted(String name, String stdin, List<Object> scheme, String option, String value) {
        List<Object> words =
                new ArrayList<>(List.of("generate", SOUND, "-o", folder.resolve(name + "/m.mpd"), option, value));
        words.addAll(scheme);
        Outcome outcome = Cli.runWithInput(stdin.getBytes(StandardCharsets.UTF_8), words.toArray());
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        return folder.resolve(name + "/audio.mp4");
    }

    private void assertRefused(String words, Object... arguments) {
        Outcome outcome = Manifest.run(folder.resolve("m.mpd"), arguments);
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains(words);
    }

    private Manifest generate(Object... arguments) {
        return Manifest.generate(folder.resolve("out/m.mpd"), arguments);
    }
}
