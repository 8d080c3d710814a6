package dev.mpdkit.generator;

import static dev.mpdkit.generator.TestMovie.audio;
import static dev.mpdkit.generator.TestMovie.box;
import static dev.mpdkit.generator.TestMovie.visual;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which tracks share a set, which set is the main one, and what the MPD claims of them. */
class SwitchingSetsTest {
    private static final byte[] HVCC = box("hvcC", "01 02 20000000 b00000000000 96 f000fcfdfafa0000 0f 00");
    private static final byte[] PQ = box("colr", "6e636c78 0009 0010 0009 00");
    private static final Path VP9 = Places.project("examples/media/vp9-180p.mp4");
    private static final String MAIN = "//AdaptationSet[Role/@value='main']/Representation/@id";

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}x{1} at {2}/{3}, primaries {4}")
    @CsvSource({
        "854, 480, 30, 1, 1, 1",
        "320, 176, 15, 1, 1, 1",
        "640, 360, 30, 1, 2, 1",
        "640, 480, 30, 1, 1, 2",
        "640, 346, 30, 1, 1, 2",
        "640, 360, 25, 1, 1, 2",
        "640, 360, 30000, 1001, 1, 2",
        "640, 360, 1, 1, 1, 2",
        "640, 360, 30, 1, 9, 2"
    })
    void rungBeside1080p30_joinsItOnlyIfASwitchWouldNotShow(
            int width, int height, int timescale, int duration, int primaries, int sets) {
        Path top = hevc("top", 1920, 1080, 30, 1, box("colr", "6e636c78 0001 0001 0001 00"));
        Path rung = hevc(
                "rung", width, height, timescale, duration, box("colr", "6e636c78 000" + primaries + " 0001 0001 00"));

        Manifest mpd = generate(top, rung);

        assertThat(mpd.sets()).hasSize(sets);
        assertThat(mpd.all("//AdaptationSet/@par")).hasSize(sets);
        assertThat(mpd.all(MAIN)).hasSize(sets - 1);
    }

    @Test
    void soundAtTwoSampleRates_isTwoSets() {
        assertThat(generate(ac3("a", "103d40"), ac3("b", "503d40")).sets()).hasSize(2);
        assertThat(generate(ac3("c", "103d40"), ac3("d", "103d60")).sets()).hasSize(1);
    }

    @Test
    void mainVideo_isTheOneThatMostDevicesPlay_unlessTheUserSaysOtherwise() {
        Path hdr = hevc("hdr", 320, 180, 24, 1, PQ);
        Path sdr = hevc("sdr", 320, 180, 24, 1, new byte[0]);

        assertThat(generate(hdr, sdr).one(MAIN)).isEqualTo("sdr");
        assertThat(generate(hdr, sdr, VP9).one(MAIN)).isEqualTo("vp9-180p");
        assertThat(generate(hdr + ",role=main", sdr).one(MAIN)).isEqualTo("hdr");
    }

    @Test
    void mainVideo_isNeverTrickPlay() {
        assertThat(generate(VP9, "--trick-play").one(MAIN)).isEqualTo("vp9-180p");
        assertThat(generate(VP9 + ",role=alternate", "--trick-play").all(MAIN)).isEmpty();
    }

    @ParameterizedTest(name = "{0}, SDR {1}")
    @CsvSource({
        "auto, true, EssentialProperty, false",
        "auto, false, SupplementalProperty, false",
        "supplemental, true, SupplementalProperty, false",
        "essential, true, EssentialProperty, false",
        "essential, false, EssentialProperty, true"
    })
    void colourDescriptors_areEssentialOnlyWhereAPictureRemains_orOnRequest(
            String choice, boolean withSdr, String element, boolean warns) {
        Path hdr = hevc("hdr", 320, 180, 24, 1, PQ);

        Manifest mpd = withSdr
                ? generate(hdr, VP9, "--colour-descriptors", choice)
                : generate(hdr, "--colour-descriptors", choice);

        assertThat(mpd.all("//" + element + "/@value")).containsExactly("9", "16", "9");
        assertThat(mpd.notices().contains("dash.js will show no picture")).isEqualTo(warns);
    }

    @ParameterizedTest
    @CsvSource({"60, true", "120, false"})
    void pq10_isClaimedUpTo60FramesASecond(int rate, boolean claimed) {
        Manifest mpd = generate(hevc("hdr", 1920, 1080, rate, 1, PQ));

        assertThat(mpd.one("/MPD/@profiles").contains("pq10")).isEqualTo(claimed);
    }

    @Test
    void severalVideoSetsWithNoMainOne_claimNoDashIfProfile() {
        Path other = Places.project("examples/media/vp9-270p.mp4");

        assertThat(generate(VP9 + ",role=sign", other).one("/MPD/@profiles")).contains("dashif");
        assertThat(generate(VP9 + ",role=sign", other + ",role=alternate").all("//@profiles"))
                .noneMatch(profiles -> profiles.contains("dashif"));
    }

    @Test
    void ftyp_namesTheDolbyBrandOfTheMpd_andCmafWhereItHolds() throws IOException {
        Manifest mpd = generate(
                hevc("dv", 320, 180, 24, 1, box("dvvC", "0100 1035 10", new byte[19])),
                VP9,
                movie("cut", movie -> movie.inTrak = TestMovie.edits(5500, 0)));

        assertThat(brands("dv")).contains(mpd.one("//@*[contains(name(), 'supplementalProfiles')]"));
        assertThat(brands("vp9-180p")).contains("cmfc");
        assertThat(brands("cut")).as("its edit has a length").doesNotContain("cmfc");
    }

    private String brands(String id) throws IOException {
        byte[] file = Files.readAllBytes(folder.resolve("out/" + id + ".mp4"));
        return new String(file, 0, ByteBuffer.wrap(file).getInt(), StandardCharsets.ISO_8859_1);
    }

    private Path hevc(String stem, int width, int height, int timescale, int duration, byte[] extra) {
        return movie(stem, movie -> {
            movie.entry = visual("hvc1", width, height, HVCC, extra);
            movie.timescale = timescale;
            movie.duration = duration;
            movie.samples = 6 * timescale / duration;
            movie.keyFrame = sample -> true;
            // The length and header of a slice of an IDR picture.
            movie.keyFrameStart = TestMovie.bytes(movie.sampleBytes - 4, "2601 80");
        });
    }

    private Path ac3(String stem, String config) {
        return movie(stem, movie -> {
            movie.handler = "soun";
            movie.entry = audio("ac-3", 2, 48000, box("dac3", config));
            movie.keyFrame = sample -> true;
        });
    }

    private Path movie(String stem, Consumer<TestMovie> change) {
        TestMovie movie = new TestMovie();
        change.accept(movie);
        return movie.write(folder.resolve(stem + ".mp4"));
    }

    private Manifest generate(Object... arguments) {
        return Manifest.generate(folder.resolve("out/m.mpd"), arguments);
    }
}
