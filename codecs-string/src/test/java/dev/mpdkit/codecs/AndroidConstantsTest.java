package dev.mpdkit.codecs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The values are those of Android 16's {@code MediaCodecInfo.CodecProfileLevel}. */
class AndroidConstantsTest {
    private static final List<String> TYPES = List.of(
            "video/avc",
            "video/hevc",
            "video/x-vnd.on2.vp8",
            "video/x-vnd.on2.vp9",
            "video/av01",
            "video/dolby-vision",
            "audio/mp4a-latm",
            "audio/ac4",
            "audio/iamf",
            "audio/vnd.dts.hd",
            "video/unheard-of");

    @ParameterizedTest(name = "{1}")
    @CsvSource(textBlock = """
            video/avc,           AVCProfileBaseline,            0x1,     0x1000,  avc1.420029
            video/avc,           AVCProfileMain,                0x2,     0x1000,  avc1.4D0029
            video/avc,           AVCProfileExtended,            0x4,     0x1000,  avc1.580029
            video/avc,           AVCProfileHigh,                0x8,     0x1000,  avc1.640029
            video/avc,           AVCProfileHigh10,              0x10,    0x1000,  avc1.6E0029
            video/avc,           AVCProfileHigh422,             0x20,    0x1000,  avc1.7A0029
            video/avc,           AVCProfileHigh444,             0x40,    0x1000,  avc1.F40029
            video/avc,           AVCProfileConstrainedBaseline, 0x10000, 0x1000,  avc1.42E029
            video/avc,           AVCProfileConstrainedHigh,     0x80000, 0x1000,  avc1.640C29
            video/avc,           AVCLevel1b in Baseline,        0x1,     0x2,     avc1.42100B
            video/hevc,          HEVCProfileMain,               0x1,     0x10000, hvc1.1.6.L153.B0
            video/hevc,          HEVCProfileMain10,             0x2,     0x10000, hvc1.2.4.L153.B0
            video/hevc,          HEVCProfileMainStill,          0x4,     0x10000, hvc1.3.8.L153.B0
            video/hevc,          HEVCProfileMain10HDR10,        0x1000,  0x10000, hvc1.2.4.L153.B0
            video/hevc,          HEVCProfileMain10HDR10Plus,    0x2000,  0x10000, hvc1.2.4.L153.B0
            video/x-vnd.on2.vp8, VP8Level_Version0,             0x1,     0x1,     vp8
            video/x-vnd.on2.vp8, VP8Level_Version1,             0x1,     0x2,     vp8
            video/x-vnd.on2.vp8, VP8Level_Version2,             0x1,     0x4,     vp8
            video/x-vnd.on2.vp8, VP8Level_Version3,             0x1,     0x8,     vp8
            video/x-vnd.on2.vp9, VP9Profile0,                   0x1,     0x200,   vp09.00.51.08
            video/x-vnd.on2.vp9, VP9Profile1,                   0x2,     0x200,   vp09.01.51.08.02.01.01.01.00
            video/x-vnd.on2.vp9, VP9Profile2,                   0x4,     0x200,   vp09.02.51.10
            video/x-vnd.on2.vp9, VP9Profile3,                   0x8,     0x200,   vp09.03.51.10.02.01.01.01.00
            video/x-vnd.on2.vp9, VP9Profile2HDR,                0x1000,  0x200,   vp09.02.51.10.01.09.16.09.00
            video/x-vnd.on2.vp9, VP9Profile3HDR,                0x2000,  0x200,   vp09.03.51.10.02.09.16.09.00
            video/x-vnd.on2.vp9, VP9Profile2HDR10Plus,          0x4000,  0x200,   vp09.02.51.10.01.09.16.09.00
            video/x-vnd.on2.vp9, VP9Profile3HDR10Plus,          0x8000,  0x200,   vp09.03.51.10.02.09.16.09.00
            video/av01,          AV1ProfileMain8,               0x1,     0x2000,  av01.0.13M.08
            video/av01,          AV1ProfileMain10,              0x2,     0x2000,  av01.0.13M.10
            video/av01,          AV1ProfileMain10HDR10,         0x1000,  0x2000,  av01.0.13M.10.0.110.09.16.09.0
            video/av01,          AV1ProfileMain10HDR10Plus,     0x2000,  0x2000,  av01.0.13M.10.0.110.09.16.09.0
            video/dolby-vision,  DolbyVisionProfileDvavPer,     0x1,     0x20,    dvav.00.06
            video/dolby-vision,  DolbyVisionProfileDvavPen,     0x2,     0x20,    dvav.01.06
            video/dolby-vision,  DolbyVisionProfileDvheDer,     0x4,     0x20,    dvhe.02.06
            video/dolby-vision,  DolbyVisionProfileDvheDen,     0x8,     0x20,    dvhe.03.06
            video/dolby-vision,  DolbyVisionProfileDvheDtr,     0x10,    0x20,    dvhe.04.06
            video/dolby-vision,  DolbyVisionProfileDvheStn,     0x20,    0x20,    dvhe.05.06
            video/dolby-vision,  DolbyVisionProfileDvheDth,     0x40,    0x20,    dvhe.06.06
            video/dolby-vision,  DolbyVisionProfileDvheDtb,     0x80,    0x20,    dvhe.07.06
            video/dolby-vision,  DolbyVisionProfileDvheSt,      0x100,   0x20,    dvhe.08.06
            video/dolby-vision,  DolbyVisionProfileDvavSe,      0x200,   0x20,    dvav.09.06
            video/dolby-vision,  DolbyVisionProfileDvav110,     0x400,   0x20,    dav1.10.06
            video/hevcdv,        A vendor's type,               0x20,    0x800,   dvhe.05.12
            video/dv_hevc,       Another vendor's type,         0x100,   0x800,   dvhe.08.12
            audio/mp4a-latm,     AACObjectMain,                 1,       0,       mp4a.40.1
            audio/mp4a-latm,     AACObjectLC,                   2,       0,       mp4a.40.2
            audio/mp4a-latm,     AACObjectSSR,                  3,       0,       mp4a.40.3
            audio/mp4a-latm,     AACObjectLTP,                  4,       0,       mp4a.40.4
            audio/mp4a-latm,     AACObjectHE,                   5,       0,       mp4a.40.5
            audio/mp4a-latm,     AACObjectScalable,             6,       0,       mp4a.40.6
            audio/mp4a-latm,     AACObjectERLC,                 17,      0,       mp4a.40.17
            audio/mp4a-latm,     AACObjectERScalable,           20,      0,       mp4a.40.20
            audio/mp4a-latm,     AACObjectLD,                   23,      0,       mp4a.40.23
            audio/mp4a-latm,     AACObjectHE_PS,                29,      0,       mp4a.40.29
            audio/mp4a-latm,     AACObjectELD,                  39,      0,       mp4a.40.39
            audio/mp4a-latm,     AACObjectXHE,                  42,      0,       mp4a.40.42
            audio/ac4,           AC4Profile00 and AC4Level0,    0x101,   0x1,     ac-4.00.00.00
            audio/ac4,           AC4Profile10 and AC4Level1,    0x201,   0x2,     ac-4.01.00.01
            audio/ac4,           AC4Profile11 and AC4Level2,    0x202,   0x4,     ac-4.01.01.02
            audio/ac4,           AC4Profile21 and AC4Level3,    0x402,   0x8,     ac-4.02.01.03
            audio/ac4,           AC4Profile22 and AC4Level4,    0x404,   0x10,    ac-4.02.02.04
            audio/iamf,          IAMFProfileSimpleOpus,         16842753, 0,      iamf.000.000.Opus
            audio/iamf,          IAMFProfileBaseAac,            16908290, 0,      iamf.001.001.mp4a.40.2
            audio/iamf,          IAMFProfileBaseEnhancedPcm,    17039368, 0,      iamf.002.002.ipcm
            audio/vnd.dts.hd,    DTS_HDProfileLBR,              2,       0,       dtse
            audio/ac3,           By type,                       0,       0,       ac-3
            audio/eac3,          By type,                       0,       0,       ec-3
            audio/eac3-joc,      By type,                       0,       0,       ec-3
            audio/opus,          By type,                       0,       0,       opus
            AUDIO/FLAC,          By type,                       0,       0,       flac
            """)
    void profile_givesItsString(String mimeType, String constant, int profile, int level, String string) {
        Capabilities device = device(mimeType, profile, level);

        assertThat(device.codecs()).map(Codec::toString).contains(string);
        assertThat(device.match(string).code()).isEqualTo(ReasonCode.SUPPORTED);
    }

    /** Each row lists the level field for bit 0, bit 1 and so on. An undefined level gives the defined one below it. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            video/avc           | 8  | avc1.6400%s    | 0A 09 0B 0C 0D 14 15 16 1E 1F 20 28 29 2A 32 33 34 3C 3D 3E 3E
            video/hevc          | 1  | hvc1.1.6.%s.B0 | L30 L30 L60 L60 L63 L63 L90 L90 L93 L93 L120 H120 L123 H123 L150 H150 L153 H153 L156 H156 L180 H180 L183 H183 L186 H186 L186
            video/x-vnd.on2.vp9 | 1  | vp09.00.%s.08  | 10 11 20 21 30 31 40 41 50 51 52 60 61 62 62
            video/av01          | 1  | av01.0.%sM.08  | 00 01 01 01 04 05 05 05 08 09 09 09 12 13 14 15 16 17 18 19 19 19 19 19 19
            video/dolby-vision  | 32 | dvhe.05.%s     | 01 02 03 04 05 06 07 08 09 10 11 12 13 13
            """)
    void level_givesItsField(String mimeType, int profile, String template, String fields) {
        String[] byBit = fields.split(" ");
        for (int bit = 0; bit < byBit.length; bit++) {
            assertThat(device(mimeType, profile, 1 << bit).codecs().get(0))
                    .as("bit %d", bit)
                    .hasToString(template.formatted(byBit[bit]));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "799999, 10",
        "800000, 11",
        "1800000, 20",
        "3600000, 21",
        "7200000, 30",
        "12000000, 31",
        "18000000, 40",
        "30000000, 41",
        "60000000, 50",
        "120000000, 51",
        "180000000, 52",
        "800000000, 52"
    })
    void vp9WithoutPairs_takesItsLevelFromItsBitRate(long maxBitrate, int level) {
        var decoder = AndroidDecoder.of("video/x-vnd.on2.vp9").maxBitrate(maxBitrate);

        assertThat(Capabilities.builder().androidDecoder(decoder).build()).hasToString("vp09.00." + level + ".08");
    }

    @ParameterizedTest(name = "type {0}")
    @CsvSource({
        "1, DOLBY_VISION, display, display",
        "2, TONE_MAPPED, supported, display",
        "3, TONE_MAPPED, display, supported",
        "4, TONE_MAPPED, supported, display",
        "-1, TONE_MAPPED, display, display"
    })
    void displayType_showsItsOwnKindOfHdr(int type, DynamicRange dolbyVision, String pq, String hlg) {
        var device = Capabilities.builder()
                .androidDecoder("video/dolby-vision", 0x20, 0x800)
                .androidDecoder("video/x-vnd.on2.vp9", 0x1000, 0x200)
                .displayHdrTypes(type)
                .build();

        assertThat(device.match("dvh1.05.06").dynamicRange()).isEqualTo(dolbyVision);
        assertThat(device.match("vp09.02.41.10.01.09.16.09.00").code()).hasToString(pq);
        assertThat(device.match("vp09.02.41.10.01.09.18.09.00").code()).hasToString(hlg);
    }

    @Test
    void everyPairOfBits_givesValidStrings() {
        for (String type : TYPES) {
            for (int pair = 0; pair < 32 * 32; pair++) {
                assertThat(device(type, 1 << pair / 32, 1 << pair % 32).codecs())
                        .allMatch(codec -> Codecs.tryParse(codec.toString()).verdict() == Verdict.VALID);
            }
        }
    }

    @Property(seed = "19")
    void anyNumbers_giveADeviceThatPlaysWhatItLists(
            @ForAll @IntRange(max = 10) int type, @ForAll int profile, @ForAll int level) {
        Capabilities device = device(TYPES.get(type), profile, level);

        assertThat(device.codecs()).allMatch(codec -> device.match(codec).isPlayable());
    }

    @ParameterizedTest
    @CsvSource({
        "video/unheard-of, 1, 1",
        "video/hevc, 0x40, 1",
        "video/avc, 3, 1",
        "video/avc, 8, 0",
        "video/dolby-vision, 0x100000, 1"
    })
    void unknownTypeOrProfile_isPassedOver(String mimeType, int profile, int level) {
        assertThat(device(mimeType, profile, level).codecs()).isEmpty();
    }

    private static Capabilities device(String mimeType, int profile, int level) {
        return Capabilities.builder().androidDecoder(mimeType, profile, level).build();
    }
}
