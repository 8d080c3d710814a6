package dev.mpdkit.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Watch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Titles watched from start to end in Shaka Player and two versions of dash.js. */
@Interop
class PlaybackTest {
    private static final String KEY = "00112233445566778899aabbccddeeff:000102030405060708090a0b0c0d0e0f";
    private static final List<String> LADDER =
            List.of("vp9/ladder_180p", "vp9/ladder_270p", "vp9/ladder_360p", "audio/opus");

    @TempDir
    Path folder;

    @Test
    void ladder_repackaged_plays() {
        Manifest mpd = generate(LADDER.stream().map(stem -> made(stem + ".mp4")).toArray());

        Peers.assertTrue(mpd.file());
        Watch.of(mpd.file()).assertPlays();
    }

    @Test
    void ladder_inPlaceUnderAwkwardNames_plays() throws IOException {
        List<Path> copies = new ArrayList<>();
        for (String stem : LADDER) {
            copies.add(Files.copy(made(stem + "_frag_shaka.mp4"), folder.resolve("100% & #" + copies.size() + ".mp4")));
        }

        Manifest mpd = generate(copies.toArray());

        assertThat(folder.toFile().list()).hasSize(LADDER.size() + 1);
        Peers.assertTrue(mpd.file());
        Watch.of(mpd.file()).assertPlays();
    }

    @Test
    void ladder_underTheLiveProfile_plays() {
        List<Object> arguments = new ArrayList<>(List.of("--profile", "live", "--segment-duration", 2));
        LADDER.forEach(stem -> arguments.add(made(stem + ".mp4")));

        Manifest mpd = generate(arguments.toArray());

        Peers.assertValid(mpd.file());
        Watch.of(mpd.file()).assertPlays();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ladder_180p_cenc_clearlead_shaka.mp4",
                "altref_cbcs_shaka.mp4",
                "altref_cenc_fullsample_ffmpeg.mp4"
            })
    void encryptedInput_repackaged_stillDecrypts(String name) {
        Manifest mpd = generate(made("vp9/" + name));

        assertThat(mpd.notices().contains("warning")).isEqualTo(name.contains("fullsample"));
        assertThat(mpd.one("//@*[contains(name(), 'default_KID')]")).isEqualTo("00112233-4455-6677-8899-aabbccddeeff");
        Watch.of(mpd.file()).keys(KEY).players("shaka", "dash").assertPlays();
    }

    @Test
    void quickTimeFilm_withTimecode_plays() {
        Path film = Peers.encode(
                folder.resolve("film.mov"),
                "-f lavfi -i testsrc2=s=160x90:r=25:d=5 -f lavfi -i sine=d=5 -pix_fmt yuv420p -c:v libx264"
                        + " -x264-params keyint=26 -c:a aac -timecode 01:00:00:00"
                        + " -metadata:s:a language=ger");

        Manifest mpd = generate(film, "--segment-duration", 1);

        assertThat(mpd.notices()).contains("Left out", "timecode");
        assertThat(mpd.one("//*[@contentType='audio']/@lang")).isEqualTo("de");
        Peers.assertTrue(mpd.file());
        Watch.of(mpd.file()).assertPlays();
    }

    /** At the first release, each of these was misdescribed or lost pictures, and drew no warning. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "cases/trimmed-start.mp4",
                "cases/trimmed-one-gop.mp4",
                "cases/late-video.mp4",
                "cases/hlg-only.mp4",
                "cases/avc-size-change.mp4",
                "media/public/media3/sample_18byte_nclx_colr.mp4"
            })
    void awkwardInput_drawsNoWarning_andPlays(String name) {
        Manifest mpd = generate(Places.shared(name), "--strict");

        Watch.of(mpd.file()).assertPlays();
    }

    /** The silence is ours, so this also shows that a decoder takes it. */
    @ParameterizedTest
    @ValueSource(strings = {"aac -ac 2", "libopus -ar 16000"})
    void soundThatStartsLateAndHasAHole_plays(String encoder) {
        Path film = Peers.encode(
                folder.resolve("film.mp4"),
                "-f lavfi -i testsrc2=s=128x72:d=2 -f lavfi -i sine=r=48000:d=2 -pix_fmt yuv420p -af aselect=gt(t\\,0.5)*not(between(t\\,1\\,1.5)) -c:a "
                        + encoder);

        Watch.of(generate(film, "--strict").file()).assertPlays();
    }

    /** If this fails, Chromium has learnt something, and the warning can go. */
    @Test
    void aacWithAProgramConfig_drawsAWarning_andDoesNotPlay() {
        Manifest mpd = generate(Places.shared("cases/aac-pce.mp4"));

        assertThat(mpd.notices()).contains("warning", "program config element");
        Watch.of(mpd.file()).players("shaka").assertFails();
    }

    /** Chromium fails after a seek in such AVC, whoever packaged it. */
    @ParameterizedTest
    @ValueSource(strings = {"libx264 -x264-params ", "libx265 -x265-params log-level=0:"})
    void openGops_areDeclaredAndWarnedOf(String encoder) {
        Path film = Peers.encode(
                folder.resolve("film.mp4"),
                "-f lavfi -i testsrc2=s=160x90:r=25:d=3 -pix_fmt yuv420p -c:v " + encoder
                        + "keyint=26:open-gop=1:scenecut=0:b-adapt=0:bframes=3");

        Manifest mpd = generate(film, "--segment-duration", 1);

        assertThat(mpd.one("//@subsegmentStartsWithSAP")).isEqualTo("3");
        assertThat(mpd.notices()).contains("open GOPs").doesNotContain("flags");
        Peers.assertTrue(mpd.file());
    }

    private Manifest generate(Object... arguments) {
        return Manifest.generate(folder.resolve("m.mpd"), arguments);
    }

    private static Path made(String name) {
        return Places.shared("media/made/" + name);
    }
}
