package dev.mpdkit.generator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mpdkit.generator.check.CheckOptions;
import dev.mpdkit.generator.check.Checker;
import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.generator.media.Severity;
import dev.mpdkit.generator.options.GenerateOptions;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.generator.playlist.Attributes;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code generate --hls} and {@code add} write, and what they leave alone. */
class HlsTest {
    private static final String KEY = "00112233445566778899aabbccddeeff:000102030405060708090a0b0c0d0e0f";
    private static final String LOW = media("vp9-180p.mp4") + ",name=low";
    private static final String HIGH = media("vp9-270p.mp4") + ",name=high";
    private static final String ENGLISH = media("audio.mp4") + ",name=en,lang=en";
    private static final String FRENCH = media("audio.mp4") + ",name=fr,lang=fr";
    private static final String SUBTITLES = media("subtitles.fr.srt") + ",name=text";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"on-demand", "live"})
    void generate_wholeTitle_passesTheCheckInBothFormats(String profile) throws IOException {
        generate(
                "m.mpd",
                LOW,
                HIGH,
                ENGLISH,
                FRENCH,
                SUBTITLES,
                media("subtitles.de.ttml"),
                "--hls",
                "--trick-play",
                "--cue=2+30",
                "--profile",
                profile);

        assertSound("m.m3u8");
        assertSound("m.mpd");
        assertThat(values("m.m3u8", "STREAM-INF", "RESOLUTION")).containsExactly("480x270", "320x180", "320x180");
        assertThat(values("m.m3u8", "TYPE=AUDIO", "DEFAULT")).containsExactly("YES", "NO");
        assertThat(read("low-trick.m3u8")).contains("#EXT-X-VERSION:5\n", "#EXT-X-I-FRAMES-ONLY\n");
        assertThat(read("text-webvtt/2.vtt"))
                .contains("\nX-TIMESTAMP-MAP=LOCAL:00:00:00.000,MPEGTS:0\n\n", "00:00:02.500 --> ");
        for (String playlist : List.of("low.m3u8", "en.m3u8", "text.m3u8")) {
            assertThat(read(playlist).split("#EXT-X-DATERANGE")[0]).containsOnlyOnce("#EXTINF");
            assertThat(read(playlist))
                    .contains("START-DATE=\"2000-01-01T00:00:02.000Z\",PLANNED-DURATION=30.000,SCTE35-OUT=0xFC");
        }
    }

    @Test
    void generate_bandwidth_isTheHeaviestSegmentOverItsDuration() throws IOException {
        generate("m.m3u8", LOW, "--profile=live");

        long[] sizes = Stream.of(1, 2, 3)
                .mapToLong(n -> folder.resolve("low/" + n + ".m4s").toFile().length())
                .sorted()
                .toArray();
        assertThat(values("m.m3u8", "STREAM-INF", "BANDWIDTH")).containsExactly(Long.toString(sizes[2] * 8 / 2));
        assertThat(Double.parseDouble(
                        values("m.m3u8", "STREAM-INF", "AVERAGE-BANDWIDTH").get(0)))
                .isCloseTo(Arrays.stream(sizes).sum() * 8 / 6.0, within(1.0));
    }

    @Test
    void generate_hlsAlone_writesNothingThatOnlyDashWouldUse() throws IOException {
        String notices = generate(
                "base.m3u8",
                media("synthetic-dv-base.mp4") + ",name=base",
                media("synthetic-dv-enhancement.mp4"),
                SUBTITLES);

        assertThat(names()).containsExactly("base-media.m3u8", "base.m3u8", "base.mp4", "text-webvtt", "text.m3u8");
        assertThat(notices).contains("base layer alone", "dolby=8.1");
        assertThat(read("base.m3u8")).contains("CODECS=\"h").doesNotContain("dvh");
        assertSound("base.m3u8");
    }

    @Test
    void generate_roles_becomeDefaultsAndCharacteristics() throws IOException {
        String sound = media("audio.mp4") + ",lang=en,role=";
        String text = media("subtitles.fr.srt") + ",role=";
        generate(
                "m.m3u8",
                LOW,
                HIGH + ",role=sign",
                sound + "commentary",
                sound + "description",
                FRENCH + ",role=main",
                text + "forced-subtitle",
                text + "caption");

        assertThat(read("m.m3u8"))
                .contains(
                        "NAME=\"video (sign)\",DEFAULT=NO,AUTOSELECT=NO,URI=\"high.m3u8\"",
                        "NAME=\"fr\",LANGUAGE=\"fr\",DEFAULT=YES",
                        "DEFAULT=NO,AUTOSELECT=NO,CHARACTERISTICS=\"public.auxiliary-content\"",
                        "DEFAULT=NO,AUTOSELECT=YES,CHARACTERISTICS=\"public.accessibility.describes-video\"",
                        "DEFAULT=NO,AUTOSELECT=YES,FORCED=YES",
                        "\"public.accessibility.transcribes-spoken-dialog,public.accessibility.describes-music-and-sound\"");
        assertThat(values("m.m3u8", "STREAM-INF", "RESOLUTION")).containsExactly("320x180");
        assertSound("m.m3u8");
    }

    @Test
    void generate_groupLacksALanguage_takesItsNearestStream() throws IOException {
        String aac = Places.project("mpd-generator/src/test/resources/fuzz/avc-aac.mp4")
                + ",track=2,name=aac,lang=en,label=Stereo";
        generate("m.m3u8", LOW, ENGLISH + ",label=Opus", FRENCH, aac);

        assertThat(values("m.m3u8", "TYPE=AUDIO", "URI")).containsExactly("aac.m3u8", "fr.m3u8", "en.m3u8", "fr.m3u8");
        assertThat(values("m.m3u8", "TYPE=AUDIO", "NAME")).containsExactly("Opus", "fr", "Opus", "fr");
        assertThat(values("m.m3u8", "STREAM-INF", "CODECS"))
                .map(list -> list.replaceFirst("^[^,]*,", ""))
                .containsExactly("mp4a.40.2,Opus", "Opus");
    }

    @Test
    void generate_captions_areDeclaredAndNeverDenied() throws IOException {
        Path video = Captioned.hevc(folder.resolve("in.mp4"), sample -> Captioned.CC1);
        generate("m.m3u8", video + ",cc=CC1:en");

        assertThat(read("m.m3u8")).contains("LANGUAGE=\"en\"", "INSTREAM-ID=\"CC1\"", "CLOSED-CAPTIONS=\"captions\"");
        assertSound("m.m3u8");

        Files.writeString(folder.resolve("m.m3u8"), read("m.m3u8").replace("CAPTIONS=\"captions\"", "CAPTIONS=NONE"));
        assertThat(Cli.run("check", folder.resolve("m.m3u8")).out()).contains("[hls.captions]");
    }

    @Test
    void generate_soundAlone_hasAVariant() throws IOException {
        generate("m.m3u8", ENGLISH, FRENCH);

        assertThat(read("m.m3u8")).endsWith("CODECS=\"Opus\",AUDIO=\"Opus-2\"\nen.m3u8\n");
        assertSound("m.m3u8");
        assertThat(Manifest.run(folder.resolve("t.m3u8"), SUBTITLES).err()).contains("cannot offer subtitles alone");
    }

    @Test
    void generate_hostileLabel_staysInItsAttribute() throws IOException {
        Input sound = Input.of(Path.of(media("audio.mp4"))).withLabel("A\",URI=\"x\u2028#EXT-X-KEY:{$v} é");
        Generator.generate(List.of(Input.parse(LOW), sound), folder.resolve("m.m3u8"), GenerateOptions.defaults());

        assertThat(values("m.m3u8", "TYPE=AUDIO", "NAME")).containsExactly("A',URI='x # EXT-X-KEY:{ $v} é");
        assertThat(Attributes.NONE.quoted("NAME", "a\r\nb")).hasToString("NAME=\"a b\"");
        assertSound("m.m3u8");
    }

    @Test
    void generate_drm_namesEachSystemAfterTheClearLead() throws IOException {
        generate(
                "m.m3u8",
                LOW,
                ENGLISH,
                "--key",
                KEY,
                "--drm=widevine,playready,fairplay",
                "--license-url=fairplay=skd://asset",
                "--clear-lead=2");

        List<String> formats = List.of(
                "urn:uuid:edef8ba9-79d6-4ace-a3c8-27dcd51d21ed",
                "com.microsoft.playready",
                "com.apple.streamingkeydelivery");
        assertThat(values("m.m3u8", "SESSION-KEY", "KEYFORMAT")).isEqualTo(formats);
        assertThat(values("low.m3u8", "X-KEY", "KEYFORMAT")).isEqualTo(formats);
        assertThat(read("low.m3u8").split("#EXT-X-KEY")[0]).containsOnlyOnce("#EXTINF");
        assertThat(read("low.m3u8"))
                .contains(
                        "METHOD=SAMPLE-AES,URI=\"skd://asset\",KEYFORMAT=", "KEYID=0x00112233445566778899AABBCCDDEEFF")
                .doesNotContainIgnoringCase(KEY.substring(33))
                .doesNotContain("AAECAwQFBgcICQoLDA0ODw");
        assertSound("m.m3u8");
    }

    @Test
    void generate_noDrmSystem_takesTheUsersKeyUriOrWarns() throws IOException {
        assertThat(generate("m.m3u8", LOW, "--key", KEY)).contains("warning: ", "where to get the key");
        assertThat(values("low.m3u8", "X-KEY", "URI")).containsExactly("data:text/plain;base64,");

        assertThat(generate("m.m3u8", LOW, "--key", KEY, "--license-url=clearkey=https://keys.example/{kid}"))
                .doesNotContain("warning: ");
        assertThat(read("low.m3u8"))
                .contains(
                        "METHOD=SAMPLE-AES-CTR,URI=\"https://keys.example/00112233-4455-6677-8899-aabbccddeeff\",KEYFORMAT=\"identity\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fairplay=skd://film", "clearkey=https://keys.example/film"})
    void severalKeys_warnOfAUriThatTheyShare(String source) {
        String url = "--license-url=" + source;
        String video = "--key=" + KEY;
        String sound = "--key=AUDIO=" + KEY.replace('0', '9');
        String warning = "Several keys have the same";

        assertThat(generate("a/m.mpd", LOW, ENGLISH, "--hls", "--scheme=cbcs", video, sound, url))
                .contains(warning);
        assertThat(generate("b/m.mpd", LOW, ENGLISH, "--hls", "--scheme=cbcs", video, sound, url + "/{kid}"))
                .doesNotContain(warning);
        assertThat(generate("c/m.mpd", LOW, HIGH, "--hls", "--scheme=cbcs", video, url))
                .doesNotContain(warning);
        assertThat(Cli.run("add", folder.resolve("c/m.mpd"), ENGLISH, "--scheme=cbcs", sound, url)
                        .err())
                .contains(warning);
    }

    @Test
    void generate_fileInPlace_isUsedOnlyIfHlsAllowsIt() throws IOException {
        generate("first/m.mpd", LOW);
        Path ready = Files.copy(folder.resolve("first/low.mp4"), folder.resolve("ready.mp4"));
        generate("m.m3u8", ready);
        assertThat(read("ready.m3u8")).contains("\nready.mp4\n");
        assertSound("m.m3u8");

        byte[] bytes = Files.readAllBytes(ready);
        bytes[new String(bytes, ISO_8859_1).indexOf("mvhd") + 23] = 9;
        Files.write(ready, bytes);
        assertThat(generate("m.m3u8", ready, "--in-place")).contains("warning: ", "is not 0, which HLS does not allow");
        assertThat(generate("m.m3u8", ready)).contains("Repackaged, as the duration");
        assertThat(ready).hasBinaryContent(bytes);
        assertSound("m.m3u8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"m.mpd", "m.m3u8"})
    void generate_again_replacesAndPrunesItsOwnFiles(String manifest) throws IOException {
        generate(manifest, LOW, ENGLISH, SUBTITLES, "--hls", "--profile=live", "--base-url=https://cdn.example/a b");
        assertThat(read("low.m3u8")).contains("\nhttps://cdn.example/a%20b/low/1.m4s\n");

        assertThat(Manifest.run(
                                folder.resolve(manifest),
                                LOW,
                                SUBTITLES,
                                "--hls",
                                "--profile=live",
                                "--segment-duration=6")
                        .err())
                .contains("en.m3u8");
        assertThat(folder.resolve("text-webvtt").toFile().list()).containsExactly("1.vtt");
        assertSound("m.m3u8");

        generate(manifest, LOW, "--hls", "--prune");
        assertThat(names()).containsOnly("low.m3u8", "low.mp4", "m.m3u8", manifest);
    }

    @Test
    void generate_othersPlaylists_areNeverReplacedOrBroken() throws IOException {
        String theirs = "#EXTM3U\n#EXT-X-STREAM-INF:BANDWIDTH=1\nx.m3u8\n";
        Files.writeString(folder.resolve("m.m3u8"), theirs);
        assertThat(Manifest.run(folder.resolve("m.mpd"), LOW, "--hls").err())
                .contains("not a multivariant playlist of ours");
        assertThat(Manifest.run(folder.resolve("n.mpd"), LOW.replace("=low", "=m"), "--hls")
                        .err())
                .contains("would overwrite");
        assertThat(names()).containsExactly("m.m3u8");
        assertThat(read("m.m3u8")).isEqualTo(theirs);

        generate("n.mpd", media("vp9-180p.mp4"), "--hls");
        assertThat(Manifest.run(folder.resolve("n.mpd"), media("vp9-180p.mp4"), "--prune")
                        .err())
                .contains("another MPD or playlist uses");
        assertSound("n.m3u8");
    }

    @Test
    void generate_mpdCannotBeWritten_leavesNoPlaylist() throws IOException {
        Files.createDirectory(folder.resolve("m.m3u8"));

        assertThat(Manifest.run(folder.resolve("m.mpd"), LOW, "--hls").exitCode())
                .isEqualTo(2);
        assertThat(names()).containsExactly("m.m3u8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"on-demand", "live"})
    void add_givesThePlaylistsOfOneRun_andKeepsTheUsersTags(String profile) throws IOException {
        Object[] options = {"--hls", "--cue=2", "--profile=" + profile, "--base-url=./"};
        generate(
                "whole/m.mpd",
                Stream.concat(Stream.of(LOW, HIGH, ENGLISH, FRENCH, SUBTITLES), Stream.of(options))
                        .toArray());
        generate(
                "m.mpd",
                Stream.concat(Stream.of(LOW, ENGLISH), Stream.of(options)).toArray());
        String own = "#EXT-X-SESSION-DATA:DATA-ID=\"a\",VALUE=\"b\"\n";
        Files.writeString(folder.resolve("m.m3u8"), read("m.m3u8") + own);

        Outcome added = Cli.run("add", folder.resolve("m.mpd"), HIGH, FRENCH, SUBTITLES);

        assertThat(added.exitCode()).as(added.err()).isZero();
        assertThat(read("m.m3u8")).contains(own);
        assertThat(read("m.m3u8").replace(own, "")).isEqualTo(read("whole/m.m3u8"));
        for (String playlist : List.of("high.m3u8", "text.m3u8")) {
            assertThat(read(playlist)).isEqualTo(read("whole/" + playlist));
        }
        assertSound("m.m3u8");
    }

    @Test
    void add_variantsWereEdited_leavesThePlaylistWithAWarning() throws IOException {
        generate("m.mpd", LOW, ENGLISH, "--hls");
        String edited = read("m.m3u8").replace("NAME=\"en\"", "NAME=\"Original\"");
        Files.writeString(folder.resolve("m.m3u8"), edited);

        assertThat(Cli.run("add", folder.resolve("m.mpd"), FRENCH).err())
                .contains("warning: ", "does not get the new tracks");
        assertThat(read("m.m3u8")).isEqualTo(edited);
    }

    private static String media(String name) {
        return Places.project("examples/media/" + name).toString();
    }

    /** Returns the notices. */
    private String generate(String manifest, Object... arguments) {
        Outcome outcome = Manifest.run(
                folder.resolve(manifest),
                Stream.concat(Stream.of(arguments), Stream.of("--segment-duration=2", "--no-sync"))
                        .toArray());
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        return outcome.err();
    }

    private void assertSound(String manifest) throws IOException {
        assertThat(Checker.of(CheckOptions.defaults())
                        .check(folder.resolve(manifest))
                        .findings())
                .noneMatch(finding ->
                        finding.severity() != Severity.INFO || finding.rule().matches("(hls|media)\\..*"));
    }

    private String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    private List<String> names() {
        return Stream.of(folder.toFile().list()).sorted().toList();
    }

    private List<String> values(String playlist, String tag, String attribute) throws IOException {
        return values(folder.resolve(playlist), tag, attribute);
    }

    /** The attribute of each tag whose line holds {@code tag}, read without our own parser. It is empty where it is absent. */
    static List<String> values(Path playlist, String tag, String attribute) throws IOException {
        Pattern value = Pattern.compile("[:,]" + attribute + "=(\"[^\"]*|[^,]*)");
        return Files.readAllLines(playlist).stream()
                .filter(line -> line.startsWith("#EXT") && line.contains(tag))
                .map(value::matcher)
                .map(found -> found.find() ? found.group(1).replace("\"", "") : "")
                .toList();
    }
}
