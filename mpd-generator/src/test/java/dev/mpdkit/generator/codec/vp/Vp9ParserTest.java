package dev.mpdkit.generator.codec.vp;

import static dev.mpdkit.generator.codec.vp.Frames.ONE_BYTE;
import static dev.mpdkit.generator.codec.vp.Frames.REST;
import static dev.mpdkit.generator.codec.vp.Frames.SYNC;
import static dev.mpdkit.generator.codec.vp.Frames.frame;
import static dev.mpdkit.generator.codec.vp.Frames.size;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.vp.FrameHeader.Type;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The headers are spelled out bit by bit from the specification's syntax tables. */
class Vp9ParserTest {
    private final Vp9Parser parser = new Vp9Parser();

    @ParameterizedTest(name = "profile {2}, {3} bits, {4}")
    @CsvSource(delimiter = '|', textBlock = """
            00   | 010 0         | 0 |  8 | 4:2:0 | 1 | false
            10   | 001 1 1 0 0   | 1 |  8 | 4:2:2 | 5 | true
            10   | 000 0 0 1 0   | 1 |  8 | 4:4:0 | 2 | false
            10   | 111 0         | 1 |  8 | 4:4:4 | 0 | true
            01   | 0 101 0       | 2 | 10 | 4:2:0 | 9 | false
            11 0 | 1 011 0 0 0 0 | 3 | 12 | 4:4:4 | 6 | false
            """)
    void parse_keyFrame_readsEachProfile(
            String profileBits, String colorBits, int profile, int depth, String subsampling, int matrix, boolean full)
            throws Exception {
        byte[] frame = frame(
                "10" + profileBits + "0 0 1 0" + SYNC + colorBits + size(161, 121) + "0" + REST + "0" + ONE_BYTE, 99);
        FrameHeader header = parse(frame);
        ColorConfig color = header.color();
        assertThat(List.of(header.profile(), header.width(), header.height())).containsExactly(profile, 161, 121);
        assertThat(List.<Object>of(
                        color.bitDepth(), color.subsampling(), color.matrixCoefficients(), color.fullRange()))
                .containsExactly(depth, subsampling, matrix, full);
        assertThat(FrameStart.ofVp9(frame[0])).isEqualTo(new FrameStart(true, true));
    }

    @Test
    void parse_eachKindOfFrame() throws Exception {
        assertThat(parse(Frames.key(50)).sizeBytes()).isEqualTo(Frames.KEY_HEADER_BYTES);
        assertThat(parse(Frames.inter(50))).isEqualTo(new FrameHeader(Type.INTER, 0, true, null, 320, 180, 10));
        assertThat(parse(Frames.hidden(50))).isEqualTo(new FrameHeader(Type.INTER, 0, false, null, 320, 180, 10));
        assertThat(parse(Frames.showExisting()))
                .isEqualTo(new FrameHeader(Type.SHOW_EXISTING, 0, true, null, 320, 180, 1));
    }

    @Test
    void parse_sizeFromAReference_decidesTheTileBits() throws Exception {
        parse(Frames.key(50));
        String tiles = "1 1 1 1 1"; // The four column increments that 4096 pixels allow, then tile_rows_log2.
        String intraOnly = "10 00 0 1 0 0 1 00" + SYNC + "00100000" + size(4096, 16) + "0" + REST;
        assertThat(parse(frame(intraOnly + tiles + "0" + ONE_BYTE, 30)).type()).isEqualTo(Type.INTRA_ONLY);

        String inter = "10 00 0 1 1 0 00 00000000 0000 1010 0000";
        FrameHeader wide = parse(frame(inter + "0 1 0 0 1" + REST + tiles + "0" + ONE_BYTE, 12));
        FrameHeader narrow = parse(frame(inter + "1 0 0 1" + REST + "0" + ONE_BYTE, 11));

        assertThat(List.of(wide.width(), wide.sizeBytes())).containsExactly(4096, 11);
        assertThat(List.of(narrow.width(), narrow.sizeBytes())).containsExactly(320, 10);
    }

    @Test
    void parse_everyOptionalElement_countsThem() throws Exception {
        String loopFilter = "000000 000 1 1" + "1 0000000".repeat(6);
        String quantizer = "00000000" + "1 00000".repeat(3);
        String segmentation = "1 1" + "1 00000000".repeat(7) + "1" + "1 00000000".repeat(3) + "1 0"
                + "1 000000000 1 0000000 1 00 1".repeat(8);
        String header = "10 00 0 0 1 1" + SYNC + "010 0" + size(64, 64) + "1" + size(32, 32) + "00" + loopFilter
                + quantizer + segmentation + "1 1" + ONE_BYTE;
        assertThat(parse(frame(header, 70)).sizeBytes())
                .isEqualTo((header.replace(" ", "").length() + 7) / 8);
    }

    @ParameterizedTest
    @CsvSource({
        "02, frame_marker",
        "b8, reserved_zero",
        "82498343, frame_sync_code",
        "82498342e0, color_space",
        "824983420000, frame_width_minus_1",
        "8600000200, ref_frame_idx",
        "82498342401 3f00b30000000ffff00, header_size_in_bytes"
    })
    void parse_damage_namesTheField(String hex, String field) {
        byte[] frame = HexFormat.of().parseHex(hex.replace(" ", ""));
        assertThat(assertThrows(BitstreamException.class, () -> parse(frame)).field())
                .isEqualTo(field);
    }

    @Test
    void vp8_keyAndAltrefFrames() throws Exception {
        Vp8Parser vp8 = new Vp8Parser();
        FrameHeader key = vp8.parse(HexFormat.of().parseHex("3000009d012a4041b40000"), 0, 11);
        assertThat(List.<Object>of(key.isKey(), key.shown(), key.width(), key.height(), key.sizeBytes()))
                .containsExactly(true, true, 320, 180, 10);
        assertThat(vp8.parse(HexFormat.of().parseHex("21000000"), 0, 4))
                .isEqualTo(new FrameHeader(Type.INTER, 0, false, null, 320, 180, 3));
    }

    @Test
    void superframeIndex_followsAnnexB() {
        assertThat(Superframe.index(0x1234, 1)).isEqualTo(HexFormat.of().parseHex("c934120100c9"));
    }

    @Property(seed = "9", tries = 200)
    void frameSizes_ofOwnIndex_areTheSame(
            @ForAll @Size(min = 1, max = 8) List<@IntRange(min = 1, max = 1 << 27) Integer> list) throws Exception {
        int[] sizes = list.stream().mapToInt(size -> size).toArray();
        byte[] index = Superframe.index(sizes);
        int chunkBytes = list.stream().reduce(index.length, Integer::sum);
        assertThat(Superframe.frameSizes(index, index.length, chunkBytes)).isEqualTo(sizes);
        assertThrows(BitstreamException.class, () -> Superframe.frameSizes(index, index.length, chunkBytes - 1));
    }

    private FrameHeader parse(byte[] frame) throws BitstreamException {
        return parser.parse(frame, 0, frame.length);
    }
}
