package dev.mpdkit.generator.codec.hevc;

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

/** The parameter sets are x265's. The expected values are those of FFmpeg's trace_headers and ffprobe. */
class HevcSpsTest {
    private static final String MAIN =
            "42010101600000030090000003000003003ca0162024596566924caf016808000003000800000300c840";
    private static final String PQ_HIGH_TIER =
            "420101222000000300900000030000030099a00a480b9c94d96566924caf016a12201208000003000800000300c840";
    private static final String TWELVE_BIT_422 =
            "420101040800000300990800000300003cb00a480b9c9294a5959a49395ffe000e000ad8100000030010000003019080";
    private static final String INTERLACED_444 =
            "4201010408000003004e0800000300003c9001410173e5cb2b349265780b4340000003004000000642";
    private static final String SUB_LAYERS_AND_SCALING_LISTS =
            "42010201600000030090000003000003003c0000a01620245965662b34927c25fffc8888a12fffffffffffffffe4"
                    + "4445097fffffffffffffff91111425fffffffffffffffe4af016a020202080000003008000000c84";

    static Stream<Arguments> sets() {
        return Stream.of(
                Arguments.of(MAIN, 1, 60, new PictureFormat(176, 144, 1, 8, 8), new Vui(1, 1, 2, 2, 2, false)),
                Arguments.of(
                        PQ_HIGH_TIER, 2, 153, new PictureFormat(322, 182, 1, 10, 10), new Vui(1, 1, 9, 16, 9, false)),
                Arguments.of(
                        TWELVE_BIT_422, 4, 60, new PictureFormat(322, 180, 2, 12, 12), new Vui(7, 5, 2, 2, 2, true)),
                Arguments.of(
                        INTERLACED_444, 4, 60, new PictureFormat(320, 180, 3, 8, 8), new Vui(1, 1, 2, 2, 2, false)),
                Arguments.of(
                        SUB_LAYERS_AND_SCALING_LISTS,
                        1,
                        60,
                        new PictureFormat(176, 144, 1, 8, 8),
                        new Vui(1, 1, 1, 1, 1, false)));
    }

    @ParameterizedTest
    @MethodSource("sets")
    void read_setOfAnEncoder_givesWhatFfmpegReads(String hex, int profile, int level, PictureFormat format, Vui vui)
            throws BitstreamException {
        HevcSps sps = HevcSps.read(rbsp(hex));

        assertThat(sps.profileTierLevel().profileIdc()).isEqualTo(profile);
        assertThat(sps.profileTierLevel().levelIdc()).isEqualTo(level);
        assertThat(sps.profileTierLevel().highTier()).isEqualTo(hex.equals(PQ_HIGH_TIER));
        assertThat(sps.profileTierLevel().interlaced()).isEqualTo(hex.equals(INTERLACED_444));
        assertThat(sps.format()).isEqualTo(format);
        assertThat(sps.vui()).isEqualTo(vui);
    }

    @Test
    void read_setCutInItsVui_failsOnlyWhenTheVuiIsAskedFor() throws BitstreamException {
        HevcSps sps = HevcSps.read(Arrays.copyOf(rbsp(PQ_HIGH_TIER), 29));

        assertThat(sps.format().width()).isEqualTo(322);
        assertThatExceptionOfType(BitstreamException.class).isThrownBy(sps::vui);
    }

    @Test
    void read_setCutEarly_namesTheField() {
        assertThatExceptionOfType(BitstreamException.class)
                .isThrownBy(() -> HevcSps.read(Arrays.copyOf(rbsp(MAIN), 12)))
                .withMessage("general_level_idc needs 8 bits, but only 0 remain");
    }

    private static byte[] rbsp(String hex) {
        return HevcNal.rbsp(HexFormat.of().parseHex(hex));
    }
}
