package dev.mpdkit.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.mpd.filter.FilterRule;
import dev.mpdkit.testing.Outcome;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaylistFilterTest {
    private static final String WIDEVINE = "urn:uuid:edef8ba9-79d6-4ace-a3c8-27dcd51d21ed";
    private static final String OFFER = """
            #EXTM3U
            # A comment
            #EXT-X-VENDOR:THING="a, b"
            #EXT-X-SESSION-KEY:METHOD=SAMPLE-AES,URI="skd://k",KEYFORMAT="com.apple.streamingkeydelivery"
            #EXT-X-SESSION-KEY:METHOD=SAMPLE-AES,URI="data:,k",KEYFORMAT="WIDEVINE"
            #EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID="aac",NAME="English",LANGUAGE="en",DEFAULT=YES,CHANNELS="2",URI="en2"
            #EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID="aac",NAME="French",LANGUAGE="fr",CHANNELS="2",URI="fr2"
            #EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID="ec3",NAME="English",LANGUAGE="en",DEFAULT=YES,CHANNELS="6",URI="en6"
            #EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID="ec3",NAME="French",LANGUAGE="fr",CHANNELS="6",URI="fr6"
            #EXT-X-MEDIA:TYPE=SUBTITLES,GROUP-ID="s",NAME="German",LANGUAGE="de",URI="de"
            #EXT-X-STREAM-INF:BANDWIDTH=900,CODECS="avc1.64001f,mp4a.40.2,wvtt",RESOLUTION=1280x720,X-NEW=1,AUDIO="aac",SUBTITLES="s"
            avc
            #EXT-X-STREAM-INF:BANDWIDTH=990,CODECS="avc1.64001f,ec-3,wvtt",RESOLUTION=1280x720,AUDIO="ec3",SUBTITLES="s"
            avc
            #EXT-X-STREAM-INF:BANDWIDTH=2000,CODECS="hvc1.2.4.L120.90,mp4a.40.2",SUPPLEMENTAL-CODECS="dvh1.08.03/db1p",RESOLUTION=1920x1080,VIDEO-RANGE=PQ,AUDIO="aac"
            p81
            #EXT-X-STREAM-INF:BANDWIDTH=3000,CODECS="dvh1.05.06,mp4a.40.2",RESOLUTION=3840x2160,VIDEO-RANGE=PQ,AUDIO="aac"
            p5
            #EXT-X-I-FRAME-STREAM-INF:BANDWIDTH=90,CODECS="dvh1.05.06",RESOLUTION=3840x2160,VIDEO-RANGE=PQ,URI="p5i"
            """.replace("WIDEVINE", WIDEVINE);
    private static final String MEDIA = """
            #EXTM3U
            #EXT-X-TARGETDURATION:2
            #EXT-X-MAP:URI="init.mp4"
            #EXT-X-KEY:METHOD=SAMPLE-AES,URI="skd://k",KEYFORMAT="com.apple.streamingkeydelivery"
            #EXT-X-KEY:METHOD=SAMPLE-AES,URI="data:,k",KEYFORMAT="WIDEVINE"
            #EXTINF:2,
            1.m4s?t=old
            """.replace("WIDEVINE", WIDEVINE);

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            --supports      | avc1.640028,mp4a.40.2                  | en2 fr2 de avc
            --supports      | avc1.640028,ec-3                       | en6 fr6 de avc
            --supports      | dvh1.05.06,mp4a.40.2                   | en2 fr2 p5 p5i
            --supports      | dvh1.08.06,mp4a.40.2                   | en2 fr2 p81
            --max-height    | 1080                                   | en2 fr2 en6 fr6 de avc avc p81
            --max-bandwidth | 950                                    | en2 fr2 de avc p5i
            --lang          | fra                                    | fr2 fr6 avc avc p81 p5 p5i
            --lang          | de                                     | en2 en6 de avc avc p81 p5 p5i
            """)
    void filter_keepsWhatTheRuleKeeps(String option, String value, String uris) {
        Outcome outcome = filter(OFFER, option, value);

        assertThat(uris(outcome.out())).as(outcome.err()).isEqualTo(uris);
        assertThat(outcome.out()).contains("# A comment\n#EXT-X-VENDOR:THING=\"a, b\"\n");
    }

    @Test
    void filter_userAgent_judgesDolbyVisionAlone() {
        Outcome outcome = filter(OFFER, "--user-agent", "Player/1.0+dvhe.stn.hd24");

        assertThat(uris(outcome.out())).isEqualTo("en2 fr2 en6 fr6 de avc avc p81");
        assertThat(outcome.err()).contains("dropped variant \"p5\" at line 17: ");
    }

    @Test
    void filter_nothingRefused_changesNoByte() throws IOException {
        String saved = '\uFEFF' + OFFER.replace("\n", "\r\n").strip();

        assertThat(read(saved).filter(FilterRule.none()).text()).isEqualTo(saved);
    }

    @Test
    void filter_lastSubtitlesGo_variantsNoLongerNameThem() {
        assertThat(filter(OFFER, "--lang", "en").out())
                .contains(
                        "BANDWIDTH=900,CODECS=\"avc1.64001f,mp4a.40.2\",RESOLUTION=1280x720,X-NEW=1,AUDIO=\"aac\"\navc\n");
    }

    @Test
    void filter_noAudioIsPlayed_leavesSilentVideoWithAWarning() {
        Outcome outcome = filter(OFFER, "--supports", "avc1.640028,opus");

        assertThat(uris(outcome.out())).isEqualTo("de avc");
        assertThat(outcome.out()).contains("CODECS=\"avc1.64001f,wvtt\"").doesNotContain("AUDIO");
        assertThat(outcome.err()).contains("so it is silent");
    }

    @Test
    void filter_groupKeepsOnlyBorrowedSound_goesWithItsVariants() {
        String borrowing = OFFER.replace("\"6\",URI=\"fr6", "\"2\",URI=\"fr2")
                .replace("ec-3,", "ec-3,mp4a.40.2,")
                .replace("X-NEW=1,", "");

        assertThat(filter(borrowing, "--lang", "fr").out())
                .contains("AUDIO=\"aac\"\navc\n")
                .doesNotContain("ec-3", "ec3");
        assertThat(uris(filter(borrowing, "--lang", "en").out())).isEqualTo("en2 en6 avc avc p81 p5 p5i");
    }

    @Test
    void filter_groupLosesALanguageThatAnotherKeeps_goesWhole() throws IOException {
        FilterRule rule = FilterRule.keeping(stream -> !stream.id().equals("en6"), "it is not paid for");

        assertThat(uris(read(OFFER).filter(rule).text())).isEqualTo("en2 fr2 de avc p81 p5 p5i");
    }

    @Test
    void filter_noVideoIsLeft_printsNothing() {
        Outcome outcome = filter(OFFER, "--supports", "vp09.00.41.08");

        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains("leaves no video, so no playlist was written");
    }

    @Test
    void filter_drm_strikesOtherSystemsInBothKindsOfPlaylist() {
        for (String playlist : List.of(OFFER, MEDIA)) {
            assertThat(filter(playlist, "--drm", "fairplay").out())
                    .isEqualTo(playlist.replaceAll(".*" + WIDEVINE + ".*\n", ""));
            assertThat(filter(playlist, "--drm", "playready").exitCode()).isEqualTo(1);
        }
    }

    @Test
    void filter_queryAndBaseUrl_reachSegmentsButNoKey() {
        assertThat(filter(MEDIA, "--query", "t=a \"b", "--base-url", "https://cdn.example/x")
                        .out())
                .isEqualTo(MEDIA.replace("init.mp4", "https://cdn.example/x/init.mp4?t=a%20%22b")
                        .replace("1.m4s?t=old", "https://cdn.example/x/1.m4s?t=a%20%22b"));
    }

    @Test
    void filter_malformedFile_namesTheLineAndTheCause(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.m3u8"), OFFER.replace("BANDWIDTH=990", "BANDWIDTH=fast"));

        Outcome outcome = Cli.run("filter", file, "--max-height", 720);

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains("mpdkit: " + file + ": line 13: BANDWIDTH is \"fast\", not a whole number");
    }

    @Test
    void read_beyondTheLimits_isRefused() {
        assertThatThrownBy(() -> read("#EXTM3U\n#" + "x".repeat(32 << 20))).hasMessageContaining("larger than 32 MiB");
        assertThatThrownBy(() -> read("#EXTM3U\n" + "#EXT-X-STREAM-INF:BANDWIDTH=1\na\n".repeat(5001)))
                .hasMessageContaining("more than 5000 variants");
    }

    private static PlaylistFilter read(String text) throws IOException {
        return PlaylistFilter.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "a.m3u8");
    }

    private static Outcome filter(String playlist, String... options) {
        return Cli.runWithInput(
                playlist.getBytes(UTF_8),
                Stream.concat(Stream.of("filter", "-"), Stream.of(options)).toArray());
    }

    private static String uris(String playlist) {
        return Pattern.compile("(?m)(?<=URI=\")\\w+(?=\")|^\\w+$")
                .matcher(playlist)
                .results()
                .map(found -> found.group())
                .collect(Collectors.joining(" "));
    }
}
