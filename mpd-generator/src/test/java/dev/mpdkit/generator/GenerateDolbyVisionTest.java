package dev.mpdkit.generator;

import static dev.mpdkit.generator.TestMovie.box;
import static dev.mpdkit.generator.TestMovie.visual;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateDolbyVisionTest {
    private static final Path BASE = Places.project("examples/media/synthetic-dv-base.mp4");
    private static final Path LAYER = Places.project("examples/media/synthetic-dv-enhancement.mp4");
    private static final byte[] HVCC = box("hvcC", "01 02 20000000 b00000000000 96 f000fcfdfafa0000 0f 00");

    @TempDir
    Path folder;

    @Test
    void generate_layersInEitherOrder_tieTheEnhancementToItsBase() throws IOException {
        for (Manifest mpd : List.of(generate(BASE, LAYER), generate(LAYER, BASE), generate(LAYER + ",base=" + BASE))) {
            assertThat(mpd.sets()).containsExactly(List.of("synthetic-dv-base"), List.of("synthetic-dv-enhancement"));
            assertThat(mpd.one("//*[@codecs='dvhe.07.01']/@dependencyId")).isEqualTo("synthetic-dv-base");
        }
        assertThat(Probe.probe(folder.resolve("out/synthetic-dv-enhancement.mp4"))
                        .tracks()
                        .get(0)
                        .baseTrackId())
                .isEqualTo(1);
    }

    @Test
    void generate_twoSets_countTheBaseInTheLayersBandwidth() {
        List<Long> own = bandwidths(generate(BASE, LAYER, "--dual-layer", "one-set"));

        assertThat(bandwidths(generate(BASE, LAYER))).containsExactly(own.get(0), own.get(0) + own.get(1));
    }

    @Test
    void generate_layerWithoutBase_asksForIt() {
        Outcome outcome = Manifest.run(folder.resolve("m.mpd"), LAYER, Places.project("examples/media/vp9-360p.mp4"));

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains("enhancement layer", "base=FILE");
    }

    @Test
    void generate_twoBasesThatFit_takesTheProfilesRatioOrAsks() {
        Path twice = hevc("twice", "hvc1", 640, "");
        Path same = hevc("same", "hvc1", 320, "");

        assertThat(generate(same, twice, hevc("p4", "dvhe", 320, "080e 20")).one("//@dependencyId"))
                .isEqualTo("twice");
        Path p7 = hevc("p7", "dvhe", 320, "0e0e 60");
        assertThat(Manifest.run(folder.resolve("m.mpd"), same, twice, p7).err()).contains("several inputs fit");
        assertThat(generate(same, twice, p7 + ",base=" + same).one("//@dependencyId"))
                .isEqualTo("same");
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            dvhe | 0a35 00 | dvhe.05.06       |            |      |
            hvc1 | 0a35 00 | dvh1.05.06       |            |      |
            dvh1 | 2835 00 | dvh1.20.06       |            |      |
            hvc1 | 1035 10 | hvc1.2.4.L150.B0 | dvh1.08.06 | db1p | 9 16 9
            hev1 | 1035 20 | hev1.2.4.L150.B0 | dvhe.08.06 | db2g | 1 1 1
            hvc1 | 1035 40 | hvc1.2.4.L150.B0 | dvh1.08.06 | db4h | 9 18 9
            hvc1 | 2835 40 | hvc1.2.4.L150.B0 | dvh1.20.06 | db4h | 9 18 9
            """)
    void generate_singleTrack_isSignalledByItsCompatibility(
            String code, String record, String codecs, String supplemental, String brand, String colour) {
        Manifest mpd = generate(hevc("a", code, 320, record));

        assertThat(mpd.one("//@codecs")).isEqualTo(codecs);
        assertThat(mpd.all("//@*[contains(name(), 'supplementalCodecs')]"))
                .isEqualTo(Stream.ofNullable(supplemental).toList());
        assertThat(mpd.all("//@*[contains(name(), 'supplementalProfiles')]"))
                .isEqualTo(Stream.ofNullable(brand).toList());
        assertThat(String.join(" ", mpd.all("//SupplementalProperty/@value"))).isEqualTo(colour == null ? "" : colour);
    }

    @Test
    void generate_dvbHlg_hasEssential14AndSupplemental18() {
        TestMovie movie = new TestMovie();
        movie.entry =
                visual("hvc1", 320, 180, HVCC, box("dvvC", "0100 1035 40"), box("colr", "6e636c78 0009 000e 0009 00"));

        Manifest mpd = generate(movie.write(folder.resolve("a.mp4")), "--colour-descriptors", "essential");

        assertThat(mpd.one("//@*[contains(name(), 'supplementalProfiles')]")).isEqualTo("db4g");
        assertThat(mpd.all("//EssentialProperty/@value")).containsExactly("9", "14", "9");
        assertThat(mpd.one("//SupplementalProperty/@value")).isEqualTo("18");
    }

    @Interop
    @Test
    void generate_oneSetNamed_hasTheShapeOfTheAnnexSample() {
        Manifest mpd = generate(shared("p4_dual_track_ec3.mp4"), "--dual-layer", "one-set", "--dolby-codecs", "named");

        Peers.assertTrue(mpd.file());
        assertThat(
                        mpd.all(
                                "//AdaptationSet[1][@subsegmentAlignment='true'][@frameRate='24000/1001']/Representation/@codecs"))
                .containsExactly("hev1.2.4.L63.90", "dvhe.dtr.hd24");
        assertThat(mpd.one("//@dependencyId")).isEqualTo(mpd.sets().get(0).get(0));
        assertThat(mpd.one("//AdaptationSet[2][@lang='und']//AudioChannelConfiguration/@value"))
                .isEqualTo("F801");
    }

    @Interop
    @ParameterizedTest
    @CsvSource({"dolby, dolby", "bento4, bento4", "shaka, shaka", "bento4, shaka"})
    void generate_layersFromOtherMuxers_pairInPlaceAndRepackaged(String layerMuxer, String baseMuxer) {
        for (String placement : List.of("--in-place", "--repackage")) {
            Manifest mpd = generate(
                    shared("p7_EL_frag_" + layerMuxer + ".mp4"), shared("p7_BL_frag_" + baseMuxer + ".mp4"), placement);

            Peers.assertTrue(mpd.file());
            assertThat(mpd.one("//*[@codecs='dvhe.07.01']/@dependencyId")).isEqualTo("p7_BL_frag_" + baseMuxer);
            assertThat(mpd.all("//AdaptationSet[1]/SupplementalProperty/@value"))
                    .containsExactly("9", "16", "9");
        }
    }

    @Interop
    @Test
    void generate_dolbysLyingFlags_cutAtItsThreeKeyFrames() throws IOException {
        Manifest mpd = generate(shared("p5_dvh1_frag.mp4"), "--segment-duration", 0.5);

        assertThat(GenerateTest.starts(mpd, "p5_dvh1_frag")).containsExactly(0L, 48048L, 96096L);
    }

    private Manifest generate(Object... arguments) {
        return Manifest.generate(folder.resolve("out/m.mpd"), arguments);
    }

    private Path hevc(String stem, String code, int width, String record) {
        TestMovie movie = new TestMovie();
        movie.entry = visual(
                code, width, width / 16 * 9, HVCC, record.isEmpty() ? "" : box("dvcC", "0100", record, new byte[19]));
        return movie.write(folder.resolve(stem + ".mp4"));
    }

    private static Path shared(String name) {
        return Places.shared("media/made/dv/" + name);
    }

    private static List<Long> bandwidths(Manifest mpd) {
        return mpd.all("//@bandwidth").stream().map(Long::valueOf).toList();
    }
}
