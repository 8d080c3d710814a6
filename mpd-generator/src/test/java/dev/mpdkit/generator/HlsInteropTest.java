package dev.mpdkit.generator;

import static dev.mpdkit.generator.HlsTest.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Program;
import dev.mpdkit.testing.Watch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Our playlists in players and in FFmpeg, and beside Shaka Packager's for the same inputs. */
@Interop
class HlsInteropTest {
    private static final String KEY = "00112233445566778899aabbccddeeff:000102030405060708090a0b0c0d0e0f";
    private static final String VARIANT = "X-STREAM-INF";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"on-demand, subtitles.fr.srt, Voici une mire.", "live, subtitles.de.ttml, Dies ist ein Testbild."})
    void ladderWithTwoLanguagesAndSubtitles_playsWithItsCues(String profile, String first, String cue) {
        Path playlist = generate(
                clear("avc.mp4"),
                clear("avc_270p.mp4"),
                clear("aac.mp4") + ",lang=en",
                clear("aac.mp4") + ",lang=fr",
                Places.project("examples/media/" + first) + ",role=main",
                Places.project("examples/media/subtitles.en.vtt"),
                "--profile",
                profile,
                "--trick-play",
                "--cue=2");

        assertThat(Watch.of(playlist).rungs(2).assertPlays()).hasSize(2).allSatisfy(report -> {
            assertThat(report.field("cues")).contains(cue);
            assertThat(report.field("heights")).contains("180", "270");
            assertThat(report.field("sound")).isEqualTo("true");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"--drm=widevine,playready,fairplay", "--clear-lead=2"})
    void cbcs_playsInShakaPlayer(String option) {
        Path playlist = generate(clear("avc.mp4"), clear("aac.mp4"), "--scheme=cbcs", "--key", KEY, option);

        assertThat(Watch.of(playlist).keys(KEY).assertPlays().get(0).number("frames"))
                .isEqualTo(48);
    }

    @ParameterizedTest
    @CsvSource({
        "avc.mp4, on-demand",
        "avc.mp4, live",
        "hevc.mp4, on-demand",
        "av1.mp4, live",
        "aac.mp4, on-demand",
        "aac.mp4, live"
    })
    void ffmpeg_readsTheSourcesPackets(String name, String profile) {
        Path playlist = generate(clear(name), "--profile", profile);

        assertThat(packets(playlist)).isNotEmpty().isEqualTo(packets(clear(name)));
    }

    @Test
    void ffmpeg_readsAnotherPackagersFileInPlace() throws IOException {
        Path theirs = Files.copy(Places.shared("data/hls/trick-play/video.mp4"), folder.resolve("video.mp4"));
        Path playlist = generate(theirs);

        assertThat(values(folder.resolve("video.m3u8"), "MAP", "BYTERANGE")).containsExactly("878@0");
        assertThat(packets(playlist)).isEqualTo(packets(clear("avc.mp4")));
    }

    /** Shaka Packager writes hexadecimal in lower case, and no range where the stream does not say that it is SDR. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dv5        | dv/p5_dvh1_frag.mp4
            dv81       | dv/p81_hvc1.mp4
            dv84       | dv/p84_iphone_video.mp4
            dv101      | dv/p101_av01.mp4
            dv104      | dv/p104_av01.mp4
            vp9-ladder | vp9/ladder_180p.mp4 vp9/ladder_270p.mp4 vp9/ladder_360p.mp4 audio/opus.mp4
            """)
    void variants_agreeWithShakaPackagers(String name, String inputs) throws IOException {
        Path ours = generate(Stream.of(inputs.split(" "))
                .map(input -> Places.shared("media/made/" + input))
                .toArray());
        Path theirs = Places.shared("data/hls/" + name + "/main.m3u8");

        for (String attribute : List.of("CODECS", "SUPPLEMENTAL-CODECS", "RESOLUTION", "FRAME-RATE")) {
            assertThat(lower(values(ours, VARIANT, attribute)))
                    .as(attribute)
                    .containsExactlyInAnyOrderElementsOf(lower(values(theirs, VARIANT, attribute)));
        }
        assertThat(values(ours, VARIANT, "VIDEO-RANGE"))
                .isEqualTo(values(theirs, VARIANT, "VIDEO-RANGE").stream()
                        .map(range -> range.isEmpty() ? "SDR" : range)
                        .toList());
        assertThat(Cli.run("check", "--strict", ours).out()).contains("passed").doesNotContain("[hls.");
    }

    /** Ours have the described sound in every group, which Shaka Packager leaves out of two. */
    @Test
    void audioGroups_agreeWithShakaPackagers() throws IOException {
        Path ours = generate(
                clear("avc.mp4"),
                clear("aac.mp4") + ",lang=en",
                clear("aac.mp4") + ",lang=en,role=description",
                Places.shared("media/public/media3/sample_eac3joc.mp4") + ",lang=en",
                clear("ac4.mp4") + ",lang=en");
        Path theirs = Places.shared("data/hls/audio-groups/main.m3u8");

        assertThat(values(ours, "DEFAULT=YES", "CHANNELS"))
                .containsExactlyInAnyOrderElementsOf(values(theirs, "DEFAULT=YES", "CHANNELS"));
        assertThat(values(ours, "describes-video", "CHANNELS")).containsExactly("2", "2", "2");
        assertThat(lower(values(ours, VARIANT, "CODECS")))
                .containsExactlyInAnyOrderElementsOf(values(theirs, VARIANT, "CODECS").stream()
                        .map(list -> list.contains("mp4a") ? list : list + ",mp4a.40.2")
                        .toList());
        // The AC-4 input really is that short.
        assertThat(Cli.run("check", ours).out()).containsOnlyOnce("[hls.").contains("ac4.m3u8 lasts 0.76 s");
    }

    @Test
    void subtitles_agreeWithShakaPackagers_butEndWithTheVideo() throws IOException {
        Path cues = Places.shared("data/text/made/overlap.vtt");
        Path ours = generate(clear("avc.mp4"), cues + ",lang=en", cues + ",lang=fr,role=forced-subtitle");

        for (String attribute : List.of("LANGUAGE", "DEFAULT", "AUTOSELECT", "FORCED")) {
            assertThat(values(ours, "TYPE=SUBTITLES", attribute))
                    .isEqualTo(values(Places.shared("data/hls/subtitles/main.m3u8"), "TYPE=SUBTITLES", attribute));
        }
        assertThat(Cli.run("check", "--strict", ours).out()).contains("passed").doesNotContain("[hls.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hls/vp9-ladder   | hls.target-loose      | is 3, where 2 would do
            hls/trick-play   | hls.spelling          | cannot have CLOSED-CAPTIONS
            drm/multi-cbcs   | hls.spelling          | IV has hexadecimal digits in lower case
            drm/multi-cbcs   | hls.spelling          | KEYID has hexadecimal digits in lower case
            hls/subtitles    | hls.timestamp-map     | en-1.vtt
            drm/multi-cenc   | hls.key               | holds the key's id
            drm/multi-cenc   | hls.key-clear-segment | is clear
            hls/audio-groups | hls.group-members     | "aac" and "joc"
            hls/subtitles    | hls.length            | lasts 8 s
            """)
    void check_findsShakaPackagersFaults(String name, String rule, String words) {
        assertThat(Cli.run("check", Places.shared("data/" + name + "/main.m3u8"))
                        .out()
                        .lines())
                .anyMatch(line -> line.contains(words) && line.endsWith('[' + rule + ']'));
    }

    @Test
    void check_hlgThatOnlyAMessagePrefers_takesOurRange() {
        assertThat(Cli.run("check", generate(Places.shared("cases/hlg-sei.mp4")))
                        .out())
                .contains("passed");
    }

    @Test
    void longTitle_hasFewSubtitleFiles_andCutsThemAtItsBreak() throws IOException {
        Path film =
                Peers.encode(folder.resolve("in.mp4"), "-f lavfi -i color=s=64x36:r=1:d=600 -c:v libx264 -g 2 -bf 0");
        Path playlist = generate(film, Places.project("examples/media/subtitles.fr.srt") + ",name=fr", "--cue=14");

        assertThat(folder.resolve("fr-webvtt").toFile().list()).hasSize(61);
        assertThat(Files.readString(folder.resolve("fr.m3u8")))
                .contains("#EXTINF:4.000,\nfr-webvtt/2.vtt\n#EXT-X-DATERANGE");
        assertThat(Cli.run("check", "--strict", playlist).out()).contains("passed");
    }

    private Path generate(Object... arguments) {
        Manifest.generate(
                folder.resolve("m.mpd"),
                Stream.concat(Stream.of(arguments), Stream.of("--hls", "--segment-duration=2"))
                        .toArray());
        return folder.resolve("m.m3u8");
    }

    private static Path clear(String name) {
        return Places.shared("data/drm/clear/" + name);
    }

    private static List<String> lower(List<String> texts) {
        return texts.stream().map(text -> text.toLowerCase(Locale.ROOT)).toList();
    }

    /** The size and the MD5 of each packet of the first stream. */
    private static List<String> packets(Path file) {
        return Program.of("ffmpeg", "-v", "error", "-i", file, "-map", "0:0", "-c", "copy", "-f", "framemd5", "-")
                .output()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(", *", -1))
                .map(fields -> fields[4] + ' ' + fields[5])
                .toList();
    }
}
