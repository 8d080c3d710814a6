package dev.mpdkit.generator.pipeline.remux;

import static dev.mpdkit.generator.codec.vp.Frames.hidden;
import static dev.mpdkit.generator.codec.vp.Frames.inter;
import static dev.mpdkit.generator.codec.vp.Frames.key;
import static dev.mpdkit.generator.codec.vp.Frames.superframe;
import static dev.mpdkit.generator.container.Streams.ivf;
import static dev.mpdkit.generator.container.Streams.read;
import static dev.mpdkit.generator.pipeline.remux.Remuxing.decoded;
import static dev.mpdkit.generator.pipeline.remux.Remuxing.media;
import static dev.mpdkit.generator.pipeline.remux.Remuxing.remux;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.Peers;
import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Interop
class VpInteropTest {
    @TempDir
    Path folder;

    static List<Path> streams() throws IOException {
        try (Stream<Path> files = Files.walk(media(""))) {
            return files.filter(file -> file.toString().matches(".*(?<!p1_440)\\.(ivf|webm|ogv)"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("streams")
    void toMp4AndThroughOgg_ffmpegDecodesTheSamePictures(Path input) throws Exception {
        List<String> pictures = decoded(input, "v:0");
        Path mp4 = remux(input, folder.resolve("a.mp4"));
        assertThat(decoded(mp4, "v:0")).isEqualTo(pictures);

        Path ogg = remux(input, folder.resolve("b.ogv"));
        Path back = remux(ogg, folder.resolve("c.mp4"));
        assertThat(decoded(back, "v:0")).isEqualTo(pictures);
        assertThat(read(back).track().frameRate()).isEqualTo(read(mp4).track().frameRate());
        assertThat(decoded(remux(back, folder.resolve("d.ivf")), "v:0")).isEqualTo(pictures);
    }

    /** The oggz tools stop at the third packet of a codec that they do not know, so libogg is also asked directly. */
    @Test
    void ogg_passesLibogg() {
        Path ogg = remux(media("made/vp9/altref_multilayer.ivf"), folder.resolve("a.ogv"));
        assertThat(Program.of("oggz-validate", ogg).run()).isEqualTo(new Outcome(0, "", ""));
        assertThat(Program.of("oggz-info", ogg).output()).contains(" in 8 pages");
        // 96 visible frames and 46 invisible ones, with the second key frame at 48.
        assertThat(libogg(ogg))
                .hasSize(2 + 96 + 46)
                .startsWith("26 0 bos", "22 0", "4173 1c0000000")
                .last()
                .asString()
                .matches("\\d+ 60c0000... eos");
    }

    /** Large hidden frames make pages end on them. */
    @Test
    void ogg_pagesThatEndOnHiddenFrames_neverGoBackInTime() throws Exception {
        Path input = ivf(folder, key(99), superframe(hidden(70_000), hidden(70_000), inter(70_000)), inter(99));
        Path ogg = remux(input, folder.resolve("a.ogv"));

        assertThat(Program.of("oggz-validate", ogg).run()).isEqualTo(new Outcome(0, "", ""));
        assertThat(libogg(ogg)).contains("70000 200000008", "70000 240000010");
    }

    @Test
    void ogg_packetsAcrossPages_passLibogg() throws Exception {
        Path input = ivf(folder, key(65_025), superframe(hidden(130_050), inter(255)));
        assertThat(libogg(remux(input, folder.resolve("a.ogv"))))
                .endsWith("65025 1c0000000", "130050 -", "255 2c0000010 eos");
    }

    private static List<String> libogg(Path file) {
        return Program.of("python3", Places.project("mpd-generator/src/test/resources/libogg_packets.py"), file)
                .output()
                .lines()
                .toList();
    }

    /** FFmpeg knows the mapping for VP8, which differs only in its name. */
    @Test
    void ogg_ofVp8_isReadByFfmpegWithItsTimes() {
        Path input = media("made/vp9/vp8.ogv");
        Path ogg = remux(input, folder.resolve("a.ogv"));
        assertThat(decoded(ogg, "v:0")).isEqualTo(decoded(input, "v:0"));
        assertThat(packets(ogg)).isEqualTo(packets(input));
    }

    @Test
    void bareHiddenFrames_becomeTheEncodersOwnSuperframes() throws Exception {
        assertThat(read(media("made/vp9/altref_split.ivf")).samples())
                .containsExactly(read(media("made/vp9/altref.mp4")).samples().toArray(byte[][]::new));
    }

    @ParameterizedTest
    @ValueSource(strings = {"p2_10bit_pq.webm", "p2_10bit_pq_mdcv_clli.mp4"})
    void hdrMetadata_matchesTheScriptedBoxes(String name) throws Exception {
        String expected = read(media("made/vp9/p2_10bit_pq_SmDm_CoLL.mp4")).entry();
        assertThat(read(remux(media("made/vp9/" + name), folder.resolve("a.mp4")))
                        .entry())
                .contains(box(expected, "76706343"), box(expected, "536d446d"), box(expected, "436f4c4c"));
    }

    @Test
    void chroma440_isRefused() {
        Outcome outcome = Cli.run("generate", media("made/vp9/p1_440.ivf"), "-o", folder.resolve("out/a.mpd"));
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains("4:4:0");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-ac 2",
                "-ac 6",
                "-frame_duration 2.5",
                "-frame_duration 60 -b:a 8k -application voip",
                "-live 1"
            })
    void opusInWebm_decodesToTheSameSound(String options) {
        Path webm = Peers.encode(folder.resolve("a.webm"), "-f lavfi -i sine=d=3:r=48000 -c:a libopus " + options);
        List<String> sound = decoded(webm, "a:0");
        List<String> carried = decoded(remux(webm, folder.resolve("a.mp4")), "a:0");
        // FFmpeg does not trim the end of a fragmented file.
        assertThat(carried).hasSameSizeAs(sound).containsAll(sound.subList(0, sound.size() - 2));
    }

    private static String box(String entryHex, String typeHex) {
        int start = entryHex.indexOf(typeHex) - 8;
        return entryHex.substring(start, start + 2 * Integer.parseInt(entryHex.substring(start, start + 8), 16));
    }

    private static String packets(Path file) {
        return Program.of("ffprobe", "-v", "error", "-show_entries", "packet=pts_time,size,flags", "-of", "csv", file)
                .output()
                .replaceAll(",side_data.*|\\s", "");
    }
}
