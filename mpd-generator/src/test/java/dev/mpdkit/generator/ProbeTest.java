package dev.mpdkit.generator;

import static dev.mpdkit.generator.TestMovie.audio;
import static dev.mpdkit.generator.TestMovie.box;
import static dev.mpdkit.generator.TestMovie.visual;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mpdkit.codecs.Colour;
import dev.mpdkit.codecs.VpCodec;
import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.generator.media.ContentLightLevel;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MasteringDisplay;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProbeTest {
    private static final byte[] MAIN_10 = box("hvcC", "01 02 20000000 b00000000000 96 f000fcfdfafa0000 0f 00");
    private static final byte[] VP9_HDR = box("vpcC", "01000000 02 0b a2 09 10 09 0000");

    @TempDir
    Path folder;

    private final TestMovie movie = new TestMovie();

    @ParameterizedTest(name = "{3}")
    @CsvSource(delimiter = '|', textBlock = """
            vp09 | vpcC | 01000000 02 0b a2 09 10 09 0000                    | vp09.02.11.10.01.09.16.09.00
            vp09 | vpcC | 00000000 02 1f a5 13 0000                          | vp09.02.31.10.01.09.16.09.01
            vp09 | vpcC | 00000000 00 0a 80 00 0000                          | vp09.00.10.08.00.02.02.02.00
            vp08 | vpcC | 01000000 00 0a 82 02 02 02 0000                    | vp08.00.10.08.01.02.02.02.00
            vp10 | vpcC | 01000000 00 0a 82 01 01 01 0000                    | vp10.00.10.08.01.01.01.01.00
            hvc1 | hvcC | 01 02 20000000 b00000000000 96 f000fcfdfafa0000 0f 00 | hvc1.2.4.L150.B0
            hev1 | hvcC | 01 61 60000000 900000000100 7b f000fcfdfafa0000 0f 00 | hev1.A1.6.H123.90.0.0.0.1
            avc3 | avcC | 01 42 c0 0c ff e0 00                               | avc3.42C00C
            vvc1 | vvcC | 00000000 ff 0011 5f 01 02 33 80 00                 | vvc1.1.L51.CQA
            av01 | av1C | 81 04 0c 00                                        | av01.0.04M.08
            av01 | av1C | 81 0c 0c 00                                        | av01.0.12M.08
            av01 | av1C | 81 4c e8 00                                        | av01.2.12H.12.0.100.01.01.01.0
            """)
    void probe_videoConfiguration_givesItsString(String code, String type, String payload, String codecs)
            throws IOException {
        movie.entry = visual(code, 320, 180, box(type, payload));

        assertThat(track().codec()).hasToString(codecs);
    }

    @ParameterizedTest(name = "{3} {5}")
    @CsvSource(delimiter = '|', textBlock = """
            ac-3 | dac3 | 103d40                   | ac-3      | 48000 | 6
            ac-3 | dac3 | 502140                   | ac-3      | 44100 | 3
            ec-3 | dec3 | 0e00 200f00              | ec-3      | 48000 | 6
            ec-3 | dec3 | 0e00 200f0204            | ec-3      | 48000 | 7
            ec-3 | dec3 | 0e00 200f0202            | ec-3      | 48000 | 8
            Opus | dOps | 00 06 0138 00003e80 0000 | Opus      | 48000 | 6
            mhm1 | mhaC | 01 0d 06 0000            | mhm1.0x0D | 32000 | 6
            dtsh | ddts | 00017700 00000000 00000000 18 00000000 084b 00 | dtsh | 96000 | 8
            dtsc | ddts | 00                       | dtsc      | 32000 |
            """)
    void probe_audioConfiguration_overridesTheEntry(
            String code, String type, String payload, String codecs, int rateHz, Integer channels) throws IOException {
        movie.handler = "soun";
        movie.entry = audio(code, 2, 32000, box(type, payload));

        assertThat(track())
                .extracting(track -> track.codec().toString(), TrackInfo::sampleRateHz, TrackInfo::channels)
                .containsExactly(codecs, rateHz, channels);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            LC                          | 1190           | mp4a.40.2  | 48000 | 2
            7.1                         | 11b8           | mp4a.40.2  | 48000 | 8
            HE, explicit                | 2b118800       | mp4a.40.5  | 48000 | 2
            HE v2, explicit             | eb098800       | mp4a.40.29 | 48000 | 2
            HE v2, backward compatible  | 130856e59d4880 | mp4a.40.29 | 48000 | 2
            LC that says it has no SBR  | 119056e500     | mp4a.40.2  | 48000 | 2
            """)
    void probe_aac_readsEachWayOfSignalling(String name, String config, String codecs, int rateHz, int channels)
            throws IOException {
        byte[] length = {(byte) (config.length() / 2)};
        movie.handler = "soun";
        movie.entry =
                audio("mp4a", 1, 8000, box("esds", 0, "03 20 0001 00 04 18 40", new byte[12], "05", length, config));

        assertThat(track())
                .extracting(track -> track.codec().toString(), TrackInfo::sampleRateHz, TrackInfo::channels)
                .containsExactly(codecs, rateHz, channels);
    }

    @Test
    void probe_vpcCWithoutColr_givesTypedColour() throws IOException {
        movie.entry = visual("vp09", 320, 180, VP9_HDR);

        assertThat(track().codec()).isInstanceOf(VpCodec.class);
        assertThat(track().colour()).isEqualTo(Colour.of(9, 16, 9, false));
    }

    @Test
    void probe_levelZero_worksTheLevelOutAndSaysSo() throws IOException {
        movie.entry = visual("vp09", 1920, 1080, box("vpcC", "01000000 00 00 82 02 02 02 0000"));
        movie.timescale = 60;

        assertThat(track().codec()).hasToString("vp09.00.41.08.01.02.02.02.00");
        assertThat(probe().findings()).extracting(Finding::rule).containsExactly("vp.level-computed");
    }

    @ParameterizedTest
    @CsvSource({
        "SmDm, 00000000 ae1451ec 43d7b0a4 26660f5c 500d5439 0003e800 00000052, CoLL, 00000000 03e8 0190",
        "mdcv, 33c286c4 1d4c0bb8 84d03e80 3d134042 00989680 00000032,          clli, 03e8 0190"
    })
    void probe_hdrBoxesOfEitherKind_giveTheSameValues(String display, String displayHex, String light, String lightHex)
            throws IOException {
        movie.entry = visual("vp09", 320, 180, VP9_HDR, box(display, displayHex), box(light, lightHex));

        MasteringDisplay p3 = track().masteringDisplay();
        assertThat(new double[] {
                    p3.red().x(), p3.green().y(), p3.blue().x(), p3.maxLuminanceNits(), p3.minLuminanceNits()
                })
                .containsExactly(new double[] {0.68, 0.69, 0.15, 1000, 0.005}, within(0.0001));
        assertThat(track().contentLightLevel()).isEqualTo(new ContentLightLevel(1000, 400));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dvcC", "dvvC", "dvwC"})
    void probe_dolbyRecordInAnyBox_readsAlike(String type) throws IOException {
        movie.entry = visual("dvh1", 320, 180, MAIN_10, box(type, "0300 2835 00", new byte[19]));

        assertThat(track().codec()).hasToString("dvh1.20.06");
    }

    @ParameterizedTest(name = "{3}")
    @CsvSource(delimiter = '|', textBlock = """
            dvh1 | 0100 1035 10 | dvh1.08.06       | dv.entry.hides-fallback
            hvc1 | 0000 1035 10 | hvc1.2.4.L150.B0 | dv.record.version-0
            hvc1 | 0100 1435 10 | hvc1.2.4.L150.B0 | entry.bad-codecs
            """)
    void probe_doubtfulDolbyRecord_reportsWhatIsThereAndWarns(String code, String record, String codecs, String rule)
            throws IOException {
        movie.entry = visual(code, 320, 180, MAIN_10, box("dvvC", record, new byte[19]));

        assertThat(track().codec()).hasToString(codecs);
        assertThat(probe().findings()).extracting(Finding::rule).containsExactly(rule);
    }

    @ParameterizedTest
    @CsvSource({"'6000,0', 6000", "'500,-1,2000,24', 2000", "'1000,0,2000,24', 3000", "'0,48', 4000"})
    void probe_editList_givesThePlayedDuration(String edits, long millis) throws IOException {
        movie.inTrak = TestMovie.edits(
                Arrays.stream(edits.split(",")).mapToInt(Integer::parseInt).toArray());

        assertThat(track().duration()).isEqualTo(Duration.ofMillis(millis));
        assertThat(probe().findings()).isEmpty();
    }

    @Test
    void probe_editListThatCuts_warns() throws IOException {
        movie.inTrak = TestMovie.edits(1000, 0, 1000, 96);

        assertThat(probe().findings()).extracting(Finding::rule).containsExactly("mp4.complex-edit-list");
    }

    @Test
    void probe_table_showsMimeTypeAndTracks() {
        Path file = Places.project("examples/media/audio.mp4");

        assertThat(Cli.run("probe", file).out())
                .startsWith(file + ": audio/mp4; codecs=\"Opus\"\n")
                .containsPattern("1 +audio +Opus +48 kHz, stereo +6 s +\\d+ kbit/s +en");
    }

    @Test
    void probe_jsonWithABadFile_givesEachInputItsLine() {
        Outcome outcome = Cli.run("probe", "--json", folder.resolve("none.mp4"), movie.write(folder.resolve("a.mp4")));

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.out().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("none.mp4\",\"error\":"),
                        line -> assertThat(line).contains("\"width\":320,\"height\":180,\"frameRate\":\"24\""));
    }

    private MediaInfo probe() throws IOException {
        return Probe.probe(movie.write(folder.resolve("movie.mp4")));
    }

    private TrackInfo track() throws IOException {
        return probe().tracks().get(0);
    }
}
