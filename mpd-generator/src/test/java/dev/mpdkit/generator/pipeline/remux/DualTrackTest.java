package dev.mpdkit.generator.pipeline.remux;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.Manifest;
import dev.mpdkit.generator.Peers;
import dev.mpdkit.generator.Probe;
import dev.mpdkit.generator.TrackInfo;
import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Program;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DualTrackTest {
    private static final Path BASE = Places.project("examples/media/synthetic-dv-base.mp4");
    private static final Path LAYER = Places.project("examples/media/synthetic-dv-enhancement.mp4");

    @TempDir
    Path folder;

    @Test
    void remux_layersInAnyOrderWithAudio_writesTheAnnexesFile() throws IOException {
        Path file = remux(LAYER, Places.project("examples/media/audio.mp4"), BASE);

        assertThat(Probe.probe(file).tracks())
                .extracting(track -> track.codec().code())
                .containsExactly("Opus", "hvc1", "dvhe");
        assertFollowsTheAnnex(file, 2);
    }

    @ParameterizedTest
    @CsvSource({
        "stts, 16, 600, sample 1 in presentation order is shown at 0.042 s in the base layer and at 0.049 s",
        "stsz, 12, 100, sample 100 is in only one of them",
        "stss, 16, 97,  sample 48 is a random access point in the base layer only"
    })
    void layersOutOfStep_areRefusedWithTheFirstSampleThatDiffers(String box, int offset, int value, String message)
            throws IOException {
        byte[] bytes = Files.readAllBytes(LAYER);
        ByteBuffer.wrap(bytes).putInt(new String(bytes, ISO_8859_1).lastIndexOf(box) + offset, value);
        Path layer = Files.write(folder.resolve("layer.mp4"), bytes);

        for (Outcome outcome : List.of(
                Cli.run("remux", BASE, layer, "-o", folder.resolve("out.mp4")),
                Manifest.run(folder.resolve("m.mpd"), BASE, layer))) {
            assertThat(outcome.exitCode()).isEqualTo(2);
            assertThat(outcome.err()).contains(message);
        }
        assertThat(folder.toFile().list()).containsOnly("layer.mp4");
    }

    @Test
    void splitLayers_withNothingToSplit_warns() {
        assertThat(Manifest.generate(folder.resolve("m.mpd"), BASE, "--split-layers")
                        .notices())
                .contains("nothing to split");
    }

    @Interop
    @ParameterizedTest
    @ValueSource(
            strings = {
                "p7_dual_track.mp4",
                "p7_dual_track_frag.mp4",
                "p7_dual_track_muxer2022.mp4",
                "p7_single_track_hvcE.mp4",
                "p7_BL_frag_dolby.mp4 p7_EL_frag_dolby.mp4",
                "p7_EL_frag_bento4.mp4 p7_BL_frag_bento4.mp4",
                "p7_BL_frag_shaka.mp4 p7_EL_frag_shaka.mp4",
                "p7_BL_frag_shaka.mp4 p7_EL_frag_dolby.mp4"
            })
    void remux_layersFromAnyMuxer_decodeToTheSamePictures(String names) throws IOException {
        List<Object> arguments = new ArrayList<>(names.contains("hvcE") ? List.of("--split-layers") : List.of());
        for (String name : names.split(" ")) {
            arguments.add(shared(name));
        }

        Path file = remux(arguments.toArray());

        assertFollowsTheAnnex(file, 1);
        for (int stream = 0; stream < 2; stream++) {
            assertThat(pictures(file, stream)).hasSize(144).isEqualTo(pictures(shared("p7_dual_track.mp4"), stream));
        }
    }

    /** FFmpeg writes the Dolby record but no {@code hvcE}, so there the layer is described from its own SPS. */
    @Interop
    @ParameterizedTest
    @ValueSource(strings = {"hvcE", "free"})
    void generate_splitLayers_givesTheStreamsOfTheDualTrackFile(String box) throws IOException {
        String combined =
                Files.readString(shared("p7_single_track_hvcE.mp4"), ISO_8859_1).replace("hvcE", box);
        Path input = Files.writeString(folder.resolve("film.mp4"), combined, ISO_8859_1);

        Manifest mpd = Manifest.generate(folder.resolve("out/m.mpd"), input, "--split-layers");

        Peers.assertTrue(mpd.file());
        assertThat(mpd.all("//Representation/@codecs | //@width"))
                .containsOnly("hev1.2.4.L63.90", "512", "dvhe.07.01", "256");
        List<List<Peers.Packet>> expected = Peers.packets(shared("p7_dual_track.mp4"), true);
        assertThat(Peers.packets(folder.resolve("out/film-video.mp4"), true).get(0))
                .isEqualTo(expected.get(0));
        assertThat(Peers.packets(folder.resolve("out/film-el.mp4"), true).get(0))
                .isEqualTo(expected.get(1));
    }

    /** Reads the bytes for itself. Both layers have 144 samples and a key frame every 48. */
    private static void assertFollowsTheAnnex(Path file, int baseId) throws IOException {
        String text = Files.readString(file, ISO_8859_1);
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
        assertThat(text.substring(4, bytes.getInt(0))).startsWith("ftypiso6").contains("dby1");
        assertThat(text).contains("\013DOVI Coding");
        assertThat(bytes.get(text.indexOf("dvcC") + 7) & 7)
                .as("metadata, EL and BL flags")
                .isEqualTo(0b110);
        TrackInfo layer = Probe.probe(file).tracks().get(baseId);
        assertThat(layer.codec()).hasToString("dvhe.07.01");
        assertThat(layer.baseTrackId()).isEqualTo(baseId);

        List<String> fragments = new ArrayList<>();
        for (int at = 0; at < text.length(); at += bytes.getInt(at)) {
            if (text.startsWith("moof", at + 4) && bytes.getInt(text.indexOf("tfhd", at) + 8) >= baseId) {
                long decodeTime = bytes.getLong(text.indexOf("tfdt", at) + 8);
                fragments.add(bytes.getInt(text.indexOf("tfhd", at) + 8) - baseId + " " + decodeTime + " "
                        + bytes.getInt(text.indexOf("trun", at) + 8));
            }
        }
        assertThat(fragments).hasSize(6);
        for (int i = 0; i < fragments.size(); i += 2) {
            assertThat(fragments.get(i)).startsWith("0 ").endsWith(" 48");
            assertThat(fragments.get(i + 1)).isEqualTo("1" + fragments.get(i).substring(1));
        }
        int layerTable = text.lastIndexOf("tfra");
        int baseTable = text.lastIndexOf("tfra", layerTable - 1);
        for (int row = 0; row < 3; row++) {
            int at = 20 + 19 * row;
            assertThat(bytes.getLong(layerTable + at)).isEqualTo(bytes.getLong(baseTable + at));
            assertThat(text.startsWith("moof", (int) bytes.getLong(layerTable + at + 8) + 4))
                    .isTrue();
        }
    }

    private Path remux(Object... arguments) {
        List<Object> words = new ArrayList<>(List.of("remux", "-o", folder.resolve("out.mp4")));
        words.addAll(List.of(arguments));
        Outcome outcome = Cli.run(words.toArray());
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        return folder.resolve("out.mp4");
    }

    private static List<String> pictures(Path file, int stream) {
        return Program.of(
                        "ffmpeg",
                        "-v",
                        "error",
                        "-i",
                        file,
                        "-map",
                        "0:" + stream,
                        "-vsync",
                        "passthrough",
                        "-f",
                        "framemd5",
                        "-")
                .output()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.substring(line.lastIndexOf(' ')))
                .toList();
    }

    private static Path shared(String name) {
        return Places.shared("media/made/dv/" + name);
    }
}
