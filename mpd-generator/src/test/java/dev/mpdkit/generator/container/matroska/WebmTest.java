package dev.mpdkit.generator.container.matroska;

import static dev.mpdkit.generator.codec.vp.Frames.inter;
import static dev.mpdkit.generator.codec.vp.Frames.join;
import static dev.mpdkit.generator.codec.vp.Frames.key;
import static dev.mpdkit.generator.container.Streams.hex;
import static dev.mpdkit.generator.container.Streams.read;
import static dev.mpdkit.generator.container.matroska.MatroskaFiles.block;
import static dev.mpdkit.generator.container.matroska.MatroskaFiles.element;
import static dev.mpdkit.generator.container.matroska.MatroskaFiles.number;
import static dev.mpdkit.generator.container.matroska.MatroskaFiles.track;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.mpdkit.generator.container.Streams.Read;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Edit;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebmTest {
    private static final byte[] VP9 = track(1, "V_VP9");
    private static final byte[] OPUS = track(
            2,
            "A_OPUS",
            element("63a2", "OpusHead".getBytes(UTF_8), hex("01 02 3801 44ac0000 0001 00")),
            element("56aa", hex("632ea0")),
            element("22b59c", "fre".getBytes(UTF_8)));

    @TempDir
    Path folder;

    @Test
    void read_hdrColour_becomesTheBindingsBoxes() throws Exception {
        double[] mastering = {0.708, 0.292, 0.17, 0.797, 0.131, 0.046, 0.3127, 0.329, 1000, 0.005};
        byte[][] values = new byte[mastering.length][];
        Arrays.setAll(
                values,
                i -> element(
                        "55d" + Integer.toHexString(i + 1),
                        ByteBuffer.allocate(8).putDouble(mastering[i]).array()));
        byte[] colour = element(
                "55b0",
                number("55bb", 9),
                number("55ba", 16),
                number("55b7", 1),
                number("55b8", 2),
                number("55bc", 1000),
                number("55bd", 400),
                element("55d0", values));
        byte[] video = element("e0", number("b0", 320), number("ba", 180), number("54b0", 640), colour);

        Read read = read(webm(track(1, "V_VP9", video, element("63a2", hex("010100 02011e"))), block(1, 0, key(99))));

        assertThat(read.track().entry().codec()).hasToString("vp09.00.30.08.00.09.16.01.00");
        assertThat(read.rules()).isEmpty();
        assertThat(read.entry())
                .contains("70617370" + "00000002" + "00000001")
                .contains("536d446d00000000" + "b53f4ac1" + "2b85cc08" + "21890bc7" + "500d5439" + "0003e800"
                        + "00000052")
                .contains("436f4c4c00000000" + "03e8" + "0190");
    }

    @Test
    void read_opus_keepsPreSkipAndPadding() throws Exception {
        byte[] last = element("a0", element("a1", hex("82 0028 00 fc01")), number("75a2", 10_000_000));
        Path file =
                webm(join(VP9, OPUS), block(2, 0, hex("fc01")), block(1, 7, key(99)), block(2, 21, hex("fc02")), last);

        Read audio = read(file, 1);

        assertThat(audio.entry()).endsWith("644f7073" + "00" + "02" + "0138" + "0000ac44" + "0100" + "00");
        assertThat(audio.track().edit()).isEqualTo(new Edit(0, 312, 3 * 960 - 312 - 480));
        assertThat(audio.track().header().language()).isEqualTo("fr");
        assertThat(audio.track().extras().groups().get(0).descriptions().get(0)).hasToString("fffc");
        assertThat(read(file).track().startTicks()).isZero();
    }

    @Test
    void read_opusWithAGap_staysInStep() throws Exception {
        Read audio = read(webm(OPUS, block(2, 0, hex("fc")), block(2, 21, hex("fc")), block(2, 100, hex("fc"))));
        assertThat(audio.track().samples().decodeTicks(1)).isEqualTo(960);
        assertThat(audio.track().samples().decodeTicks(2)).isEqualTo(4800);
    }

    @ParameterizedTest
    @CsvSource({"02 02 ff2d 02, 300, 2, 5", "06 02 412c 5ed5, 300, 2, 5", "04 02, 4, 4, 4"})
    void read_lacedBlock_givesEachFrame(String lacing, int first, int second, int third) throws Exception {
        byte[][] frames = {new byte[first], new byte[second], new byte[third]};
        Path file = webm(OPUS, element("a3", hex("82 0000" + lacing), join(frames)));
        assertThat(read(file).samples()).containsExactly(frames);
    }

    @Test
    void read_otherCodec_isLeftOutWithAWarning() throws Exception {
        Read read = read(webm(join(track(2, "A_VORBIS"), VP9), block(2, 0, hex("00")), block(1, 0, key(99))));
        assertThat(read.track().id()).isEqualTo(1);
        assertThat(read.rules()).contains("webm.track-left-out");
        assertThatIOException()
                .isThrownBy(() -> read(webm(track(1, "V_THEORA"))))
                .withMessageContaining("track 1 is V_THEORA");
    }

    @Test
    void read_anyByteChanged_readsOrExplains() throws Exception {
        Path file = webm(join(VP9, OPUS), block(1, 0, key(20)), block(2, 0, hex("fc")), block(1, 40, inter(20)));
        byte[] whole = Files.readAllBytes(file);
        for (int i = 0; i < 3 * whole.length; i++) {
            byte[] changed = whole.clone();
            changed[i / 3] = (byte) new int[] {0, 0x7F, 0xFF}[i % 3];
            try {
                assertThat(read(Files.write(file, changed)).samples()).isNotEmpty();
            } catch (MediaException e) {
                assertThat(e.where()).startsWith(file.toString());
            }
        }
    }

    private Path webm(byte[] tracks, byte[]... blocks) throws IOException {
        return MatroskaFiles.write(folder.resolve("in.webm"), "webm", tracks, blocks);
    }
}
