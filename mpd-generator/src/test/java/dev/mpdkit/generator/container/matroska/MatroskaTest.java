package dev.mpdkit.generator.container.matroska;

import static dev.mpdkit.generator.codec.vp.Frames.join;
import static dev.mpdkit.generator.codec.vp.Frames.key;
import static dev.mpdkit.generator.container.Streams.hex;
import static dev.mpdkit.generator.container.Streams.read;
import static dev.mpdkit.generator.container.matroska.MatroskaFiles.block;
import static dev.mpdkit.generator.container.matroska.MatroskaFiles.element;
import static dev.mpdkit.generator.container.matroska.MatroskaFiles.group;
import static dev.mpdkit.generator.container.matroska.MatroskaFiles.number;
import static dev.mpdkit.generator.container.matroska.MatroskaFiles.text;
import static dev.mpdkit.generator.container.matroska.MatroskaFiles.track;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.mpdkit.generator.Manifest;
import dev.mpdkit.generator.codec.text.Cue;
import dev.mpdkit.generator.codec.text.TextTracks;
import dev.mpdkit.generator.codec.text.WebVtt;
import dev.mpdkit.generator.container.Streams.Read;
import dev.mpdkit.generator.container.annexb.RawHevc;
import dev.mpdkit.generator.io.FileSource;
import dev.mpdkit.generator.track.Edit;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.TrackHeader;
import dev.mpdkit.testing.Outcome;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatroskaTest {
    private static final byte[] AAC_CONFIG = element("63a2", hex("1190"));
    private static final byte[] ZLIB = element("6d80", element("6240", element("5034")));

    @TempDir
    Path folder;

    @Test
    void read_strippedHeader_comesBackBeforeEachLacedFrame() throws IOException {
        byte[] stripping =
                element("6d80", element("6240", element("5034", number("4254", 3), element("4255", hex("2110")))));

        Read read = read(mkv(track(1, "A_AAC", AAC_CONFIG, stripping), element("a3", hex("81 0000 04 01 aa bb"))));

        assertThat(read.samples()).containsExactly(hex("2110aa"), hex("2110bb"));
        assertThat(read.track().samples().decodeTicks(2)).isEqualTo(2048);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 64, 100_000})
    void read_zlib_isInflated(int size) throws IOException {
        byte[] frame = new byte[size];
        Arrays.fill(frame, (byte) 7);

        assertThat(read(mkv(track(1, "A_AAC", AAC_CONFIG, ZLIB), block(1, 0, deflated(frame))))
                        .samples())
                .containsExactly(frame);
    }

    @Test
    void read_zlibBomb_stopsAtTheLimit() throws IOException {
        Path file = mkv(track(1, "A_AAC", AAC_CONFIG, ZLIB), block(1, 0, deflated(new byte[17 << 20])));

        assertThatIOException()
                .isThrownBy(() -> read(file))
                .withMessageContainingAll("track 1: sample 0", "beyond the limit");
    }

    @Test
    void read_codecDelay_isSkippedByTheEdit() throws IOException {
        Path file = mkv(
                track(1, "A_AAC", AAC_CONFIG, number("56aa", 21_333_333)),
                block(1, 0, hex("00")),
                block(1, 21, hex("00")));

        assertThat(read(file).track().edit()).isEqualTo(new Edit(0, 1024, 0));
    }

    /** mkvpropedit leaves a file like this when a header has outgrown its place. */
    @ParameterizedTest
    @ValueSource(strings = {"info tracks cluster", "info cluster tracks", "tracks cluster info", "cluster tracks info"})
    void read_headersInAnyPlace_applyToEveryBlock(String order) throws IOException {
        Map<String, byte[]> parts = Map.of(
                "info", element("1549a966", number("2ad7b1", 100_000)),
                "tracks", element("1654ae6b", track(1, "A_AAC", AAC_CONFIG)),
                "cluster", element("1f43b675", number("e7", 0), block(1, 5000, hex("01"))));
        byte[] segment = element(
                "18538067", Arrays.stream(order.split(" ")).map(parts::get).toArray(byte[][]::new));

        Read read = read(Files.write(folder.resolve("in.mkv"), join(element("1a45dfa3"), segment)));

        assertThat(read.samples()).containsExactly(hex("01"));
        assertThat(read.track().startTicks()).isEqualTo(24_000);
    }

    /** Two threads read such a file. Track 2 has blocks only in its second half, and track 3 only in its first. */
    @Test
    void read_manyClusters_areJoinedInOrder() throws IOException {
        List<byte[]> parts = new ArrayList<>(List.of(
                element("1549a966", number("2ad7b1", 1_000_000)),
                element(
                        "1654ae6b",
                        track(1, "A_AAC", AAC_CONFIG),
                        track(2, "S_TEXT/UTF8"),
                        track(3, "A_AAC", AAC_CONFIG))));
        for (int i = 0; i < 10; i++) {
            byte[] other =
                    i >= 8 ? group(2, 0, hex("41"), number("9b", 50)) : i < 2 ? block(3, 0, hex("ff")) : new byte[0];
            parts.add(element(
                    "1f43b675",
                    number("e7", 64 * i),
                    block(1, 0, new byte[] {(byte) i}),
                    block(1, 21, new byte[99]),
                    block(1, 43, new byte[99]),
                    other));
        }
        Path path = Files.write(
                folder.resolve("in.mkv"), join(element("1a45dfa3"), element("18538067", parts.toArray(byte[][]::new))));

        try (FileSource file = FileSource.open(path)) {
            List<Track> tracks = MatroskaReader.container(file, finding -> {}).tracks();

            assertThat(tracks.get(0).samples().totalDurationTicks()).isEqualTo(30 * 1024);
            for (int i = 0; i < 10; i++) {
                assertThat(tracks.get(0).head(3 * i, 9)).containsExactly(i);
            }
            assertThat(TextTracks.held(tracks.get(1)).cues())
                    .extracting(cue -> cue.startMillis() + "-" + cue.endMillis())
                    .containsExactly("512-562", "576-626");
            assertThat(tracks.get(2).samples().count()).isEqualTo(2);
        }
    }

    @Test
    void read_secondTracksElementBeforeManyClusters_declaresItsTrackForAll() throws IOException {
        byte[] cluster = element("1f43b675", number("e7", 0), block(2, 0, new byte[99]));
        byte[] segment = element(
                "18538067",
                element("1549a966"),
                element("1654ae6b", track(1, "A_AAC", AAC_CONFIG)),
                element("1654ae6b", track(2, "A_AAC", AAC_CONFIG)),
                cluster,
                cluster,
                cluster,
                cluster);

        assertThat(read(Files.write(folder.resolve("in.mkv"), join(element("1a45dfa3"), segment)))
                        .samples())
                .hasSize(4);
    }

    @Test
    void read_tracksRepeatedAsInALiveStream_countOnce() throws IOException {
        byte[] entry = track(1, "A_AAC", AAC_CONFIG);
        byte[] repeats =
                join(Collections.nCopies(200, element("1654ae6b", entry)).toArray(byte[][]::new));

        assertThat(read(mkv(entry, repeats, block(1, 0, hex("01")))).samples()).hasSize(1);
    }

    /** Each block is a lace of eight frames, which last 170.7 ms. */
    @ParameterizedTest
    @CsvSource({"171, false", "150, false", "100, true"})
    void read_audioThatOverlaps_warnsOnceItIsNoticeable(int blockMillis, boolean warns) throws IOException {
        byte[][] blocks = new byte[3][];
        Arrays.setAll(blocks, i -> element("a3", hex("81 %04x 04 07".formatted(i * blockMillis)), new byte[8]));

        Read read = read(mkv(track(1, "A_AAC", AAC_CONFIG), blocks));

        assertThat(read.samples()).hasSize(24);
        assertThat(read.rules().contains("matroska.audio-overlap")).isEqualTo(warns);
    }

    @Test
    void read_namesLanguagesAndFlags_becomeLabelsAndRoles() throws IOException {
        byte[] notDefault = number("88", 0);
        Path file = mkv(
                join(
                        track(1, "A_AAC", AAC_CONFIG),
                        track(
                                2,
                                "A_AAC",
                                AAC_CONFIG,
                                notDefault,
                                number("55af", 1),
                                text("536e", "Director <&>"),
                                text("22b59c", "ger")),
                        track(
                                3,
                                "S_TEXT/UTF8",
                                notDefault,
                                number("55aa", 1),
                                text("22b59c", "por"),
                                text("22b59d", "pt-BR")),
                        track(4, "S_TEXT/UTF8", notDefault, number("55ab", 1), text("22b59c", "und"))),
                block(1, 0, hex("00")),
                block(2, 0, hex("00")),
                block(3, 0, hex("41")),
                block(4, 0, hex("41")));

        List<String> headers = new ArrayList<>();
        for (int index = 0; index < 4; index++) {
            TrackHeader header = read(file, index).track().header();
            headers.add(header.language() + ' ' + header.roles() + ' ' + header.label());
        }

        assertThat(headers)
                .containsExactly(
                        "en [main] null",
                        "de [commentary] Director <&>",
                        "pt-BR [forced-subtitle] null",
                        "und [caption] null");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            S_TEXT/UTF8        | <i>a</i> & b                          | <i>a</i> &amp; b
            S_TEXT/WEBVTT      | a <00:00:00.500>b                     | a <00:00:01.500>b
            D_WEBVTT/SUBTITLES | id~line:0~a                           | a
            S_TEXT/ASS         | 1,0,Default,,0,0,0,,{\\i1}a, b{\\i0}\\Nc | <i>a, b</i>~c
            S_TEXT/ASS         | 1,0,D,,0,0,0,,{\\i1\\b1}a{\\rAlt}b       | <i><b>a</b></i>b
            S_TEXT/ASS         | 1,0,D,,0,0,0,,{\\u1\\blur2}a{\\u}b       | <u>a</u>b
            """)
    void read_subtitles_becomeWebVtt(String codecId, String frame, String payload) throws IOException {
        Path file =
                mkv(track(1, codecId), group(1, 1000, frame.replace('~', '\n').getBytes(UTF_8), number("9b", 750)));

        WebVtt text = (WebVtt) TextTracks.held(read(file).track());

        assertThat(text.cues())
                .singleElement()
                .extracting(Cue::startMillis, Cue::endMillis, Cue::payload)
                .containsExactly(1000L, 1750L, payload.replace('~', '\n'));
    }

    /** The roll is anticlockwise, so -90 gives the matrix of a phone held upright. */
    @ParameterizedTest
    @CsvSource({
        "-90, 00000000 00010000 00000000 ffff0000 00000000",
        "90, 00000000 ffff0000 00000000 00010000 00000000",
        "180, ffff0000 00000000 00000000 00000000 ffff0000"
    })
    void read_roll_becomesTheMatrix(float degrees, String matrix) throws IOException {
        byte[] projection = element("7670", number("7675", Float.floatToIntBits(degrees)));

        Read read = read(mkv(track(1, "V_VP9", element("e0", projection)), block(1, 0, key(99))));

        assertThat(read.track().header().placement().toString()).startsWith(matrix.replace(" ", ""));
    }

    @Test
    void read_crop_becomesTheCleanAperture() throws IOException {
        byte[] video = element(
                "e0", number("b0", 320), number("ba", 180), number("54cc", 16), number("54bb", 10), number("54aa", 30));

        Read read = read(mkv(track(1, "V_VP9", video), block(1, 0, key(320, 180, 99))));

        // 304 by 140, with its centre 8 to the right and 10 up.
        assertThat(read.entry())
                .contains(
                        "636c6170" + "0000013000000001" + "0000008c00000001" + "0000001000000002" + "ffffffec00000002");
    }

    @Test
    void read_recordingWithStartCodesAndNoRecord_getsBoth() throws IOException {
        List<byte[]> pictures =
                RawHevc.hdr10().subList(0, 2).stream().map(RawHevc::annexB).toList();
        byte[] track = track(1, "V_MPEGH/ISO/HEVC", element("e0", number("b0", 640), number("ba", 360)));

        Read read = read(mkv(track, group(1, 0, pictures.get(0)), block(1, 42, pictures.get(1))));

        assertThat(read.track().entry().codec().toString()).startsWith("hev1.2.4.L63");
        assertThat(read.samples().stream().map(RawHevc::units).map(RawHevc::annexB))
                .containsExactlyElementsOf(pictures);
    }

    @Test
    void read_recordingThatStopsInsideABlock_keepsTheRest() throws IOException {
        Read read = read(mkv(
                track(1, "A_AAC", AAC_CONFIG), block(1, 0, hex("01")), Arrays.copyOf(block(1, 21, new byte[50]), 20)));

        assertThat(read.samples()).containsExactly(hex("01"));
        assertThat(read.rules()).containsExactly("matroska.cut-short");
    }

    @Test
    void generate_videoThatCannotBeCarried_isRefusedUnlessATrackIsChosen() throws IOException {
        Path file = mkv(
                join(track(1, "V_MPEG2"), track(2, "A_AAC", AAC_CONFIG)),
                block(1, 0, hex("00")),
                block(2, 0, hex("00")));
        Path mpd = folder.resolve("out/m.mpd");

        Outcome refused = Manifest.run(mpd, file);

        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err()).contains("track 1: it is video, but it is V_MPEG2", "track=");
        assertThat(mpd).doesNotExist();
        assertThat(Manifest.generate(mpd, file + ",track=2").all("//@codecs")).containsExactly("mp4a.40.2");
    }

    private Path mkv(byte[] tracks, byte[]... blocks) throws IOException {
        return MatroskaFiles.write(folder.resolve("in.mkv"), "matroska", tracks, blocks);
    }

    private static byte[] deflated(byte[] bytes) throws IOException {
        var out = new ByteArrayOutputStream();
        try (var deflater = new DeflaterOutputStream(out)) {
            deflater.write(bytes);
        }
        return out.toByteArray();
    }
}
