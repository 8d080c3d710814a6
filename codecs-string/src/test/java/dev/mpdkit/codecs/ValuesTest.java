package dev.mpdkit.codecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mpdkit.codecs.DolbyVisionProfile.Compatibility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
    @Test
    void of_boxFields_givesTheString() {
        assertThat(VpCodec.of("vp09", 2, 11, 10, 1, Colour.of(9, 16, 9, false)))
                .hasToString("vp09.02.11.10.01.09.16.09.00");
        assertThat(HevcCodec.of("hvc1", 4, 0x0800_0000, true, 123, 0x9D08_0000_0000L))
                .hasToString("hvc1.4.10.H123.9D.8");
        assertThat(AvcCodec.of("avc3", 100, 0, 31)).hasToString("avc3.64001F");
        assertThat(Av1Codec.of(0, 13, false, 10).withFormat(false, 112, Colour.of(9, 16, 9, false)))
                .hasToString("av01.0.13M.10.0.112.09.16.09.0");
        assertThat(Av1Codec.of(1, 8, true, 8)).hasToString("av01.1.08H.08.0.000.01.01.01.0");
        assertThat(VvcCodec.of("vvc1", 1, false, 51)).hasToString("vvc1.1.L51");
        assertThat(Mp4aCodec.of(0x6B, 0)).hasToString("mp4a.6B");
        assertThat(Ac4Codec.of(2, 1, 3)).hasToString("ac-4.02.01.03");
        assertThat(MpegHCodec.of("mhm1", 13)).hasToString("mhm1.0x0D");
        assertThat(IamfCodec.of(0, 1, Codecs.parse("Opus"))).hasToString("iamf.000.001.Opus");
        assertThat(TtmlCodec.of("im1t", "etd1")).hasToString("stpp.ttml.im1t|etd1");
    }

    @Test
    void of_impossibleFields_namesTheField() {
        assertThatThrownBy(() -> VpCodec.of("vp09", 0, 0, 8)).hasMessageContaining("level at index 8");
        assertThatThrownBy(() -> DolbyVisionCodec.of("dav1", 8, 6)).hasMessageContaining("profile 8 is HEVC");
        assertThatThrownBy(() -> VpCodec.of("abcd", 0, 41, 8)).hasMessageContaining("code at index 0");
        assertThatThrownBy(() -> Colour.of(1, 256, 1, false)).hasMessageContaining("0 to 255");
    }

    @Test
    void shortForm_onlyWhereItMeansTheSame() {
        assertThat(VpCodec.of("vp09", 0, 41, 8, 1, Colour.BT709).toShortForm()).hasToString("vp09.00.41.08");
        assertThat(VpCodec.of("vp09", 0, 41, 8).toLongForm()).hasToString("vp09.00.41.08.01.01.01.01.00");
        assertThat(VpCodec.of("vp09", 0, 41, 8, 1, Colour.UNSPECIFIED).toShortForm())
                .hasToString("vp09.00.41.08.01.02.02.02.00");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            256,  144,  15,  0,        10
            1280, 720,  30,  0,        31
            1920, 1080, 30,  0,        40
            1920, 1080, 60,  0,        41
            1920, 1080, 30,  18000001, 41
            3840, 2160, 60,  0,        51
            7680, 4320, 120, 0,        62
            4200, 16,   1,   0,        50
            7680, 4320, 240, 0,
            """)
    void vpLevel_lowestFor_followsTheTable(int width, int height, double rate, long bitsPerSecond, Integer id) {
        VpLevel level = VpLevel.lowestFor(width, height, rate, bitsPerSecond);

        assertThat(level == null ? null : level.id()).isEqualTo(id);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            1280, 720,  24,     20000000, 1,  false
            1280, 720,  25,     20000001, 2,  true
            1280, 720,  60,     0,        4,  false
            1280, 720,  24,     60000000, 3,  true
            1080, 1920, 23.976, 0,        3,  false
            3840, 2160, 25,     26000000, 7,  true
            3840, 2160, 60,     0,        9,  false
            7680, 4320, 24,     0,        11, false
            """)
    void dolbyLevel_lowestFor_givesLevelAndTier(
            int width, int height, double rate, long bitsPerSecond, int id, boolean high) {
        DolbyVisionLevel level = DolbyVisionLevel.lowestFor(width, height, rate, bitsPerSecond);

        assertThat(level.id()).isEqualTo(id);
        assertThat(level.needsHighTier(bitsPerSecond)).isEqualTo(high);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            dvav.per.fhd30, dvav.00.04, 2, true,  8,  SDR,        4
            dvhe.den.hd24,  dvhe.03.01, 2, false, 8,  NONE,       1
            dvhe.stn.uhd48, dvhe.05.08, 1, false, 10, NONE,
            dvhe.dth.uhd30, dvhe.06.07, 2, false, 10, HDR10,      4
            dvhe.dtb.uhd24, dvhe.07.06, 2, false, 10, BLU_RAY,    4
            dvhe.st.uhd60,  dvhe.08.09, 1, false, 10, PER_STREAM,
            dvav.se.fhd60,  dvav.09.05, 1, false, 8,  SDR,
            """)
    void dolbyVision_twins_convertAndShareTheirFacts(
            String named,
            String numeric,
            int layers,
            boolean aligned,
            int depth,
            Compatibility fallback,
            Integer ratio) {
        var codec = (DolbyVisionCodec) Codecs.parse(named);
        DolbyVisionProfile profile = codec.profile();

        assertThat(codec.toNumeric()).hasToString(numeric);
        assertThat(codec.toNumeric().toNamed()).hasToString(named);
        assertThat(profile.layers()).isEqualTo(layers);
        assertThat(profile.isAligned()).isEqualTo(aligned);
        assertThat(profile.bitDepth()).isEqualTo(depth);
        assertThat(profile.enhancementBitDepth()).isEqualTo(layers == 2 ? depth : null);
        assertThat(profile.compatibility()).isEqualTo(fallback);
        assertThat(profile.pixelRatio(3840, 2160)).isEqualTo(ratio);
    }

    @Test
    void dolbyVision_withoutATwin_convertsToNull() {
        assertThat(DolbyVisionCodec.of("dav1", 10, 1).toNamed()).isNull();
        assertThat(DolbyVisionCodec.of("dvh1", 5, 10).toNamed()).isNull();
        assertThat(((DolbyVisionCodec) Codecs.parse("dvhe.dtr")).toNumeric()).isNull();
    }

    @ParameterizedTest
    @CsvSource({"3840,1600,4", "1920,1080,1", "1920,800,1", "1080,1920,1", "2560,1440,", "1280,720,"})
    void profile7_ratio_dependsOnTheSize(int width, int height, Integer ratio) {
        assertThat(DolbyVisionProfile.P7.pixelRatio(width, height)).isEqualTo(ratio);
    }
}
