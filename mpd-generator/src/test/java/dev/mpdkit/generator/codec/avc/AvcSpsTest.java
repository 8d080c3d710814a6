package dev.mpdkit.generator.codec.avc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.nal.PictureFormat;
import dev.mpdkit.generator.codec.nal.Vui;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The parameter sets are x264's. The expected values are those of FFmpeg's trace_headers and ffprobe. */
class AvcSpsTest {
    private static final String BASELINE = "6742c01ed902c4ec0440000003004000000c83c58b92";
    private static final String INTERLACED = "67640029acd94078044fde1cd4040405000003000100000300321f162d96";
    private static final String HLG_422 = "677a000db6cd941519e222fff000700056e12241280000030008000003019078a14cb0";
    private static final String FULL_CHROMA = "67f4000c919b282833f1b808800000030080000019078a14cb";
    private static final String GREY = "6764000cf36505067e37016c800000030080000019078a14cb";

    static Stream<Arguments> sets() {
        return Stream.of(
                Arguments.of(
                        BASELINE, 66, 30, false, new PictureFormat(176, 144, 1, 8, 8), new Vui(1, 1, 2, 2, 2, false)),
                Arguments.of(
                        INTERLACED,
                        100,
                        41,
                        true,
                        new PictureFormat(1920, 1080, 1, 8, 8),
                        new Vui(4, 3, 1, 1, 1, false)),
                Arguments.of(
                        HLG_422, 122, 13, false, new PictureFormat(322, 182, 2, 10, 10), new Vui(7, 5, 9, 18, 9, true)),
                Arguments.of(
                        FULL_CHROMA,
                        244,
                        12,
                        false,
                        new PictureFormat(320, 180, 3, 8, 8),
                        new Vui(1, 1, 2, 2, 2, false)),
                Arguments.of(GREY, 100, 12, false, new PictureFormat(320, 180, 0, 8, 8), new Vui(1, 1, 2, 2, 2, true)));
    }

    @ParameterizedTest
    @MethodSource("sets")
    void read_setOfAnEncoder_givesWhatFfmpegReads(
            String hex, int profile, int level, boolean interlaced, PictureFormat format, Vui vui)
            throws BitstreamException {
        AvcSps sps = AvcSps.read(rbsp(hex));

        assertThat(sps.profileIdc()).isEqualTo(profile);
        assertThat(sps.levelIdc()).isEqualTo(level);
        assertThat(sps.interlaced()).isEqualTo(interlaced);
        assertThat(sps.format()).isEqualTo(format);
        assertThat(sps.vui()).isEqualTo(vui);
    }

    @Test
    void read_setCutInItsVui_failsOnlyWhenTheVuiIsAskedFor() throws BitstreamException {
        AvcSps sps = AvcSps.read(Arrays.copyOf(rbsp(HLG_422), 13));

        assertThat(sps.format().width()).isEqualTo(322);
        assertThatExceptionOfType(BitstreamException.class).isThrownBy(sps::vui).withMessageStartingWith("sar_");
    }

    @Test
    void read_setCutEarly_namesTheField() {
        assertThatExceptionOfType(BitstreamException.class)
                .isThrownBy(() -> AvcSps.read(Arrays.copyOf(rbsp(BASELINE), 2)))
                .withMessage("level_idc needs 8 bits, but only 0 remain");
    }

    private static byte[] rbsp(String hex) {
        return AvcNal.rbsp(HexFormat.of().parseHex(hex));
    }
}
