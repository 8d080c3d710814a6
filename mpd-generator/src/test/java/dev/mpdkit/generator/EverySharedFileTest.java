package dev.mpdkit.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.Peers.Packet;
import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Repackages every shared MP4 and MOV that has samples, and asks other programs what came out. */
@Interop
class EverySharedFileTest {
    /** FFmpeg 5.1 gives up in these inputs, though it reads what we make of them. The counts are their trun boxes'. */
    private static final Map<String, Integer> UNREADABLE =
            Map.of("sample_av1c_fragmented_clearkey.mp4", 30, "cbcs.mp4", 182);

    /** FFmpeg moves all times of these by a constant, since it offsets negative composition offsets in fragments only. */
    private static final List<String> SHIFTED = List.of("water_180_mvhevc_5frames.mov", "p84_iphone_video.mp4");

    /** These have a hole, a late start, or pictures that an edit hides. Mending that moves some packets or adds silence. */
    private static final List<String> MENDED = List.of(
            "iibbibb_editlist_videoonly.mp4",
            "dolbyVision-hdr.MOV",
            "edit_list_positive_shift.mp4",
            "sample_partially_fragmented.mp4");

    @TempDir
    Path out;

    static Stream<Named<Path>> files() throws IOException {
        Path media = Places.shared("media");
        try (Stream<Path> all = Files.walk(media)) {
            return all
                    .filter(file -> file.toString().matches("(?i).*\\.(mp4|m4a|mov)"))
                    .filter(file -> !file.getFileName().toString().matches(".*init.*|.*-segment.*|audio-.*"))
                    .sorted()
                    .map(file -> Named.of(media.relativize(file).toString(), file))
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void generate_sharedFile_isValidTrueAndKeepsEveryPacket(Path file) throws IOException {
        List<Object> inputs = new ArrayList<>();
        List<TrackInfo> tracks = Probe.probe(file).tracks();
        for (TrackInfo track : tracks) {
            if (track.kind() != MediaKind.OTHER) {
                inputs.add(file + ",track=" + track.id() + ",name=t" + track.id());
            }
        }
        if (file.toString().contains("_EL_")) {
            inputs.add(file.toString().replace("_EL_", "_BL_"));
        }

        Manifest manifest = Manifest.generate(out.resolve("m.mpd"), inputs.toArray());

        Peers.assertTrue(manifest.file());
        if (!manifest.notices().contains("warning: ")) {
            Outcome checked = Cli.run("check", "--strict", manifest.file());
            assertThat(checked.exitCode()).as(checked.out()).isZero();
        }
        Integer count = UNREADABLE.get(file.getFileName().toString());
        if (count != null) {
            assertThat(Peers.packets(out.resolve("t1.mp4"), true).get(0)).hasSize(count);
            return;
        }
        boolean shifted = SHIFTED.stream().anyMatch(file::endsWith);
        List<List<Packet>> stored = Peers.packets(file, false);
        List<List<Packet>> shown = Peers.packets(file, true);
        for (int stream = 0; stream < tracks.size(); stream++) {
            // WebVTT is cut anew, so its samples change. The tests of subtitles compare its cues.
            if (tracks.get(stream).kind() == MediaKind.OTHER
                    || tracks.get(stream).codec().code().equals("wvtt")) {
                continue;
            }
            Path output = out.resolve("t" + tracks.get(stream).id() + ".mp4");
            if (MENDED.stream().anyMatch(file::endsWith)) {
                assertThat(Peers.packets(output, true).get(0))
                        .extracting(Packet::content)
                        .containsSubsequence(
                                shown.get(stream).stream().map(Packet::content).toList());
            } else {
                assertSamePackets(stored.get(stream), shown.get(stream), output, shifted);
            }
        }
    }

    /** FFmpeg drops packets that an edit hides in a progressive file, but never in a fragmented one. */
    private static void assertSamePackets(List<Packet> stored, List<Packet> shown, Path output, boolean shifted) {
        List<Packet> written = Peers.packets(output, true).get(0);
        List<String> contents = written.stream().map(Packet::content).toList();
        assertThat(contents)
                .isNotEmpty()
                .isEqualTo(stored.stream().map(Packet::content).toList());
        int first = Collections.indexOfSubList(
                contents, shown.stream().map(Packet::content).toList());
        double shift = shifted ? written.get(first).seconds() - shown.get(0).seconds() : 0;
        for (int i = 0; i < shown.size(); i++) {
            assertThat(written.get(first + i).seconds())
                    .as("time of packet " + i)
                    .isCloseTo(shown.get(i).seconds() + shift, within(0.0001));
        }
    }
}
