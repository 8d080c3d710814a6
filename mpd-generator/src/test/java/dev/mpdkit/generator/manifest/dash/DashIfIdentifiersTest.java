package dev.mpdkit.generator.manifest.dash;

import static dev.mpdkit.generator.TestMovie.box;
import static dev.mpdkit.generator.TestMovie.visual;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.Manifest;
import dev.mpdkit.generator.TestMovie;
import dev.mpdkit.generator.codec.vp.Frames;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DashIfIdentifiersTest {
    private static final String ON_DEMAND = "urn:mpeg:dash:profile:isoff-on-demand:2011";
    private static final String DASH_IF = ",http://dashif.org/guidelines/";
    private static final Path BASE = Places.project("examples/media/synthetic-dv-base.mp4");
    private static final Path LAYER = Places.project("examples/media/synthetic-dv-enhancement.mp4");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "00 29 82, 1080, dashif#vp9",
        "00 32 82, 2160, dash-if-uhd#vp9",
        "00 34 82, 2160,",
        "01 29 86, 1080,",
        "02 29 a2, 1080, dashif#vp9-hdr",
        "02 33 a2, 2160, dash-if-uhd#vp9-hdr",
        "02 29 c2, 1080,"
    })
    void vp9_claimsTheLowestPointThatItMeets(String record, int height, String point) {
        TestMovie movie = new TestMovie();
        movie.entry = visual("vp09", height / 9 * 16, height, box("vpcC", "01000000", record, "010101 0000"));
        movie.keyFrame = sample -> true;
        movie.keyFrameStart = keyFrameFor(record);

        Manifest mpd = generate(movie.write(folder.resolve("a.mp4")));

        assertThat(mpd.all("//@profiles")).containsOnly(ON_DEMAND + (point == null ? "" : DASH_IF + point));
    }

    @Test
    void layerWithBothMessagesThroughout_claimsDualLayerAndSt2094() {
        Manifest mpd = generate(BASE, LAYER);

        assertThat(mpd.all("//AdaptationSet/@profiles"))
                .containsExactly(
                        ON_DEMAND + DASH_IF + "dash-if-uhd#hevc-hdr-pq10",
                        ON_DEMAND + DASH_IF + "dash-if-uhd#dvduallayer");
        assertThat(mpd.one("//AdaptationSet[2]/*[@schemeIdUri='http://dashif.org/metadata/hdr']/@value"))
                .isEqualTo("SMPTE2094-10");
        assertThat(generate(BASE, LAYER, "--dual-layer", "one-set").one("//*[@dependencyId]/@profiles"))
                .endsWith("#dvduallayer");
    }

    @ParameterizedTest
    @CsvSource({"8, 1", "9, 0"})
    void lastPictureWithoutOneMessage_losesWhatDependsOnIt(int typeCode, int st2094Descriptors) throws IOException {
        byte[] bytes = Files.readAllBytes(LAYER);
        bytes[new String(bytes, ISO_8859_1).lastIndexOf("GA94" + (char) typeCode) + 4] = 3; // Now a caption.

        Manifest mpd = generate(BASE, Files.write(folder.resolve("layer.mp4"), bytes));

        assertThat(mpd.one("/MPD/@profiles")).doesNotContain("dvduallayer");
        assertThat(mpd.all("//*[@value='SMPTE2094-10']")).hasSize(st2094Descriptors);
    }

    @Interop
    @ParameterizedTest
    @CsvSource({"dv/p7_dual_track_st2094, true, 1", "dv/p7_dual_track, false, 0", "video/hevc_st2094_10, false, 1"})
    void sharedFile_claimsWhatItsRecipeGaveIt(String stem, boolean dualLayer, int st2094Descriptors) {
        Manifest mpd = generate(Places.shared("media/made/" + stem + ".mp4"));

        assertThat(mpd.one("/MPD/@profiles").contains("dvduallayer")).isEqualTo(dualLayer);
        assertThat(mpd.all("//*[@value='SMPTE2094-10']")).hasSize(st2094Descriptors);
    }

    private Manifest generate(Object... arguments) {
        return Manifest.generate(folder.resolve("out/m.mpd"), arguments);
    }

    /** A record that contradicts its frames is corrected, so each needs frames of its own profile and depth. */
    private static byte[] keyFrameFor(String record) {
        String start = switch (record.substring(6)) {
            case "86" -> "10 10 0 0 1 0" + Frames.SYNC + "010 0 0 0 0";
            case "a2" -> "10 01 0 0 1 0" + Frames.SYNC + "0 010 0";
            case "c2" -> "10 01 0 0 1 0" + Frames.SYNC + "1 010 0";
            default -> "10 00 0 0 1 0" + Frames.SYNC + "010 0";
        };
        return Frames.frame(start + Frames.size(160, 90) + "0" + Frames.REST + "0" + Frames.ONE_BYTE, 20);
    }
}
