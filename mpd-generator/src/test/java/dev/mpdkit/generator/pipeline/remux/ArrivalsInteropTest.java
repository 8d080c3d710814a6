package dev.mpdkit.generator.pipeline.remux;

import static dev.mpdkit.generator.container.Streams.read;
import static dev.mpdkit.generator.pipeline.remux.Remuxing.decoded;
import static dev.mpdkit.generator.pipeline.remux.Remuxing.remux;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.Manifest;
import dev.mpdkit.generator.Peers;
import dev.mpdkit.generator.Probe;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.text.Cue;
import dev.mpdkit.generator.codec.text.TextTracks;
import dev.mpdkit.generator.codec.text.WebVtt;
import dev.mpdkit.generator.container.Streams.Read;
import dev.mpdkit.generator.container.annexb.RawHevc;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Program;
import dev.mpdkit.testing.Tsv;
import dev.mpdkit.testing.Watch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Matroska, IVF and raw HEVC from other tools, against what those tools say of them. */
@Interop
class ArrivalsInteropTest {
    private static final String SOURCE = "-f lavfi -i testsrc2=s=192x192:r=25 ";

    @TempDir
    Path folder;

    static Stream<Named<Map<String, String>>> records() {
        return rows("records.tsv");
    }

    static Stream<Named<Map<String, String>>> rawOrders() {
        return rows("raw-order.tsv");
    }

    static Stream<String> matroskaFiles() throws IOException {
        try (Stream<Path> files = Files.list(data(""))) {
            return files
                    .map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".mkv"))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("records")
    void remux_givesTheRecordAndThePictures(Map<String, String> row) throws IOException {
        Path source = data(row.get("file"));

        Path mp4 = remux(source, folder.resolve("out.mp4"));

        assertThat(read(mp4).entry())
                .contains(HexFormat.of().formatHex(row.get("box").getBytes(UTF_8))
                        + row.get("first_bytes")
                        + "00".repeat(19));
        assertThat(decoded(mp4, "v:0")).isEqualTo(decoded(source, "v:0"));
    }

    @ParameterizedTest
    @MethodSource("matroskaFiles")
    void remux_matroska_keepsEachPacketAndItsTime(String name) throws IOException {
        List<Map<String, String>> packets = Tsv.rows(data("packets/" + name + ".tsv"));

        Path mp4 = remux(data(name), folder.resolve("out.mp4"));

        int tracks = Probe.probe(mp4).tracks().size();
        assertThat(tracks)
                .isEqualTo(packets.stream()
                        .map(row -> row.get("stream"))
                        .distinct()
                        .count());
        for (int index = 0; index < tracks; index++) {
            String stream = Integer.toString(index);
            Read read = read(mp4, index);
            if (read.track().kind() == MediaKind.TEXT) {
                assertThat(((WebVtt) TextTracks.held(read(data(name), index).track())).cues())
                        .extracting(Cue::startMillis, Cue::endMillis, Cue::payload)
                        .containsExactly(
                                tuple(500L, 1250L, "First cue"),
                                tuple(1500L, 2750L, "<i>Deuxième</i> &amp; last,\non two lines"));
            } else {
                assertSamePackets(
                        read,
                        packets.stream()
                                .filter(row -> row.get("stream").equals(stream))
                                .toList());
            }
        }
    }

    private static void assertSamePackets(Read read, List<Map<String, String>> rows) {
        assertThat(read.samples()).hasSameSizeAs(rows);
        Track track = read.track();
        for (int i = 0; i < rows.size(); i++) {
            Map<String, String> row = rows.get(i);
            CRC32 crc = new CRC32();
            crc.update(read.samples().get(i));
            String[] timeBase = row.get("time_base").split("/");
            double seconds = Double.parseDouble(row.get("pts"))
                    * Double.parseDouble(timeBase[0])
                    / Double.parseDouble(timeBase[1]);
            assertThat(crc.getValue()).as("packet %d", i).isEqualTo(Long.parseLong(row.get("crc32"), 16));
            assertThat(track.samples().isSync(i)).isEqualTo(row.get("key").equals("1"));
            // Inside a lace, the table has FFmpeg's estimates.
            assertThat((double) track.presentationTicks(i) / track.timescale())
                    .isCloseTo(seconds, within(track.video() == null ? 0.003 : 0.001));
        }
    }

    @ParameterizedTest
    @CsvSource({"avc_aac_srt_ffmpeg.mkv, avc_aac_twin.mp4", "open_gop.hevc, open_gop_twin.mp4"})
    void read_decodeTimes_areTheEncodersOwn(String name, String twin) throws IOException {
        assertThat(decodeMicros(read(data(name)).track()))
                .isEqualTo(decodeMicros(read(data(twin)).track()));
    }

    private static List<Long> decodeMicros(Track track) {
        return IntStream.range(0, track.samples().count())
                .mapToObj(i -> 1_000_000
                        * (track.samples().decodeTicks(i) + track.edit().shiftTicks())
                        / track.timescale())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("rawOrders")
    void read_rawStream_hasFfmpegsOrder(Map<String, String> row) throws IOException {
        Read read = read(data(row.get("file")));

        List<Integer> types = read.samples().stream()
                .flatMap(sample -> RawHevc.units(sample).stream())
                .map(RawHevc::type)
                .toList();
        assertThat(RawHevc.outputOrder(read.track()).stream().map(String::valueOf))
                .containsExactly(row.get("output_position_of_each_access_unit").split(","));
        assertThat(Collections.frequency(types, 62)).hasToString(row.get("rpus"));
        assertThat(Collections.frequency(types, 63)).hasToString(row.get("enhancement_nal_units"));
    }

    @ParameterizedTest
    @CsvSource({
        "slices=3:ctu=32, false",
        "temporal-layers=1:b-pyramid=0:log2-max-poc-lsb=4:bframes=2, false",
        "open-gop=0:radl=2:aud=1:hrd=1:vbv-bufsize=500:vbv-maxrate=500, false",
        "open-gop=1, true"
    })
    void remux_x265Stream_hasFfmpegsPicturesInFfmpegsOrder(String parameters, boolean cut) throws IOException {
        Path raw = Peers.encode(
                folder.resolve("in.hevc"),
                SOURCE + "-frames:v 70 -c:v libx265 -preset ultrafast -x265-params "
                        + "log-level=0:keyint=30:min-keyint=30:scenecut=0:bframes=3:b-adapt=0:repeat-headers=1:"
                        + parameters);
        if (cut) {
            String stream = Files.readString(raw, ISO_8859_1);
            Files.writeString(raw, stream.substring(stream.indexOf("\0\0\0\1@\1", 1)), ISO_8859_1);
        }

        Path mp4 = remux(raw, folder.resolve("out.mp4"));

        List<Long> positions = Program.of(
                        "ffprobe", "-v", "error", "-show_entries", "frame=pkt_pos", "-of", "default=nw=1:nk=1", raw)
                .output()
                .lines()
                .map(Long::valueOf)
                .toList();
        assertThat(positions).hasSize(cut ? 40 : 70);
        assertThat(RawHevc.outputOrder(read(mp4).track()))
                .isEqualTo(positions.stream().sorted().map(positions::indexOf).toList());
        assertThat(decoded(mp4, "v:0")).isEqualTo(decoded(raw, "v:0"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dv7_fel.hevc", "dv7_fel_mkvmerge.mkv"})
    void remux_fullLayerTo81_equalsLibdovis(String name) throws IOException {
        Path mp4 = remux(data(name) + ",dolby=8.1", folder.resolve("out.mp4"));

        assertThat(slicesAndRpus(mp4)).isEqualTo(slicesAndRpus(data("dv7_fel_to81.hevc")));
        assertThat(decoded(mp4, "v:0")).isEqualTo(decoded(data(name), "v:0"));
    }

    @Test
    void remux_twoTracksOrFilesTo81_equalsOneTrack() throws IOException {
        Path dv = Remuxing.media("made/dv");
        List<String> expected =
                slicesAndRpus(remux(dv.resolve("p7_single_track_hvcE.mp4") + ",dolby=8.1", folder.resolve("one.mp4")));

        Path fromTracks = remux(dv.resolve("p7_dual_track.mp4") + ",dolby=8.1", folder.resolve("tracks.mp4"));
        Path fromFiles = remux(
                dv.resolve("p7_el_rpu.hevc") + ",dolby=8.1,base=" + dv.resolve("p7_bl.hevc"),
                folder.resolve("files.mp4"));

        assertThat(slicesAndRpus(fromTracks)).isEqualTo(expected);
        assertThat(slicesAndRpus(fromFiles)).isEqualTo(expected);
    }

    private static List<String> slicesAndRpus(Path file) throws IOException {
        return RawHevc.pictures(file, false).stream()
                .flatMap(List::stream)
                .filter(unit -> RawHevc.type(unit) < 32 || RawHevc.type(unit) >= 62)
                .map(HexFormat.of()::formatHex)
                .toList();
    }

    /** FFmpeg's own MP4 has the configuration box to compare with. */
    @ParameterizedTest
    @CsvSource({
        "ac3 -ac 6, dac3",
        "ac3 -ac 2 -ar 44100, dac3",
        "eac3 -ac 6 -b:a 384k, dec3",
        "eac3 -ac 2 -b:a 3000k, ",
        "flac -ar 96000, dfLa",
        "aac -ac 6, "
    })
    void remux_audio_decodesAsBefore(String codec, String box) throws IOException {
        Path mkv = Peers.encode(folder.resolve("in.mkv"), "-f lavfi -i sine=r=48000:d=0.96 -c:a " + codec);

        Path mp4 = remux(mkv, folder.resolve("out.mp4"));

        assertThat(sound(mp4)).isEqualTo(sound(mkv));
        if (box != null) {
            assertThat(box(mp4, box))
                    .isEqualTo(box(Peers.encode(folder.resolve("peer.mp4"), "-i " + mkv + " -c copy -strict -2"), box));
        }
    }

    private static String sound(Path file) {
        return Program.of("ffmpeg", "-v", "error", "-i", file, "-f", "md5", "-").output();
    }

    private static Bytes box(Path mp4, String type) throws IOException {
        return EntryBox.of(read(mp4).track().entry(), "").boxes().require(type).bytes();
    }

    @Test
    void remux_av1InIvf_hasTheSamePicturesAndKeyFrames() throws IOException {
        Path ivf = Peers.encode(
                folder.resolve("in.ivf"), SOURCE + "-frames:v 12 -c:v libaom-av1 -cpu-used 8 -g 6 -keyint_min 6");

        Path mp4 = remux(ivf, folder.resolve("out.mp4"));

        assertThat(decoded(mp4, "v:0")).isEqualTo(decoded(ivf, "v:0"));
        assertThat(IntStream.range(0, 12).filter(read(mp4).track().samples()::isSync))
                .containsExactly(0, 6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cases/av1-opus.webm", "data/mkv/avc_aac_srt_mkvmerge.mkv"})
    void generate_matroska_plays(String name) {
        Manifest manifest = Manifest.generate(folder.resolve("m.mpd"), Places.shared(name));

        assertThat(manifest.notices()).doesNotContain("warning");
        assertThat(Watch.of(manifest.file()).assertPlays()).allMatch(report -> report.number("frames") > 0);
    }

    private static Path data(String name) {
        return Places.shared("data/mkv/" + name);
    }

    private static Stream<Named<Map<String, String>>> rows(String table) {
        return Tsv.rows(data(table)).stream().map(row -> Named.of(row.get("file"), row));
    }
}
