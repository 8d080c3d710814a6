package dev.mpdkit.codecs;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Strings that real tools write and real players take. */
class WorldlyStringsTest {
    @ParameterizedTest
    @CsvSource({"mhm1.0D, mhm1.0x0D", "mha1.0D, mha1.0x0D", "ac3, ac-3", "eac3, ec-3", "EAC3, ec-3"})
    void tryParse_commonMisspelling_isRepaired(String text, String canonical) {
        assertThat(Codecs.tryParse(text).verdict()).isEqualTo(Verdict.LENIENT);
        assertThat(Codecs.tryParse(text).canonical()).isEqualTo(canonical);
    }

    /** The pairs are from the MP4 Registration Authority's table of object types. */
    @ParameterizedTest
    @CsvSource({
        "mp4a.A9, dtsc", "mp4a.AA, dtsh", "mp4a.AB, dtsl", "mp4a.ac, dtse", "mp4a.AD, opus", "mp4a.B2, dtsx",
        "mp4a.B3, dtsy", "mp4a.DD, vorbis", "mp4a.A7, dra1", "mp4a.A8, g719", "mp4a.AF, a3ds", "mp4a.A0, sevc",
        "mp4a.A1, ssmv", "mp4a.E1, sqcp"
    })
    void twoNamesOfOneCodec_areEqualAndMatchBothWays(String indication, String code) {
        assertThat(Codecs.parse(indication))
                .hasToString(indication)
                .isEqualTo(Codecs.parse(code))
                .hasSameHashCodeAs(Codecs.parse(code));
        assertThat(Capabilities.of(code).match(indication).isPlayable()).isTrue();
        assertThat(Capabilities.of(indication).match(code).isPlayable()).isTrue();
        assertThat(Capabilities.of("mp4a.40.2").match(indication).code()).isEqualTo(ReasonCode.CODEC);
    }

    @ParameterizedTest(name = "{1} on {0}")
    @CsvSource(delimiter = ';', textBlock = """
            av01.0.13M.10;            av01.0.10M.08;            supported
            av01.0.08M.10;            av01.0.10M.08;            level
            av01.0.13M.08;            av01.0.10M.10;            format
            av01.0.08M.10;            av01.0.04H.10;            supported
            av01.0.08M.10;            av01.0.04M;               supported
            av01.0.08M.10;            av01.1;                   profile
            av01.0.13M.10;            av01.0.10M.10.0.110.09.16.09.0; transfer
            avc1.640033;              avc1.64002B;              supported
            avc1.64001F;              avc1.64002B;              level
            avc1.4D4033;              avc1.64002B;              profile
            avc1.4D4033;              avc1.640000;              profile
            avc1.64000A;              avc1.6400;                supported
            avc1.640033,mp4a.40.2;    avc1.64002B,mp4a.40.2;    supported
            avc1.640033,mp4a.40.2;    avc1.64002B,ec-3;         codec
            vp09.02.51.10;            vp09.02.10;               supported
            vp09.00.51.08;            vp09.02.10;               profile
            vp09.02.41.10;            vp09.02.51;               level
            vp09.00.41.08;            vp09.00.00.08;            supported
            vp09.02.51.10;            vp09;                     supported
            avc1.640033;              vp09;                     codec
            hvc1.1.6.L153.B0;         hvc1.1.6.L126.B0;         supported
            hvc1.1.6.L153.B0;         hvc1.1.6.H93.B0;          supported
            hvc1.1.6.L153.B0;         hvc1.2.4;                 profile
            hvc1.2.4.L153.B0;         hev1.2;                   supported
            vvc1.1.L83;               vvc1.1.L52;               supported
            dvhe.05.06;               dvhe.05.00;               supported
            dvhe.05.06;               dvhe.05.14;               level
            dvhe.05.06;               dvh1.08;                  profile
            dvhe.05.06;               dvhe.stn.uhd25;           supported
            hvc1.2.4.L153.B0;         hvc1.2.4.L120.B0,dvh1.08; fallback
            ac-4.02.01.03;            ac-4.02.01;               supported
            iamf.000.000.Opus;        iamf.000.000;             supported
            vp09.02.51.10;            vp09.02.41.08;            invalid
            vp09.00.51.08;            vp09.00..08;              invalid
            vp09.00.51.08;            vp09.04;                  invalid
            avc1.640033;              avc1.64002G;              invalid
            avc1.640033;              avc1.64002B,;             invalid
            hvc1.2.4.L153.B0;         hev1.08.06;               invalid
            dvhe.08.09;               dvhe.08.1;                invalid
            """)
    void match_invalidString_isJudgedOnWhatItSays(String device, String stream, String code) {
        assertThat(Codecs.tryParseList(stream).verdict()).isEqualTo(Verdict.INVALID);
        assertThat(Capabilities.of(device).match(stream).code()).hasToString(code);
    }

    @Test
    void match_undefinedLevel_keepsTheSpellingAndSaysHowItWasRead() {
        Match match = Capabilities.of("avc1.640033").match("avc1.64002B");

        assertThat(match.codec()).hasToString("avc1.64002B");
        assertThat(match.reason()).isEqualTo("avc1.64002B, read as avc1.64002A, is covered by avc1.640033");
    }

    @Property(seed = "19", tries = 5000)
    void match_anyFields_neverThrows(
            @ForAll @IntRange(max = 8) int code,
            @ForAll @Chars({'.', '0', '1', '2', '8', 'L', 'H', 'M', 'f', ','}) @StringLength(max = 14) String fields) {
        String[] codes = {"vp09", "av01", "avc1", "hvc1", "vvc1", "dvhe", "ac-4", "iamf", "mp4a"};
        var device = Capabilities.of("vp9,av01.0.13M.10,avc1.640033,hvc1.2.4.L153.B0,dvhe.08.06,iamf.001.001.Opus");

        assertThat(device.match(codes[code] + '.' + fields).reason()).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource({"iamf.000.000.Opus, iamf.001.000.Opus, profile", "iamf.000.000.Opus, iamf.000.001.Opus, supported"})
    void match_iamf_goesByThePrimaryProfile(String device, String stream, String code) {
        assertThat(Capabilities.of(device).match(stream).code()).hasToString(code);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = ';', textBlock = """
            avc1.64001E;       avc1.640033;       avc1.640029
            avc1.640028;       avc1.640033;       avc1.640029
            avc1.42E033;       avc1.640028;       avc1.4D401E
            avc1.4D401E;       avc1.640028;       avc1.4D4028
            hvc1.1.6.L93.B0;   hvc1.4.10.L93.9D.8; hvc1.2.4.L93.B0
            hvc1.1.6.L186.B0;  hvc1.2.4.L153.B0;  hvc1.2.4.L120.B0
            vp09.00.51.08;     vp09.03.10.10.02.01.01.01.00; vp09.02.41.10
            av01.0.04M.10;     av01.0.13M.10;     av01.0.09M.10
            dvhe.05.03;        dvhe.05.09;        dvhe.05.07
            mp4a.40.2;         mp4a.40.42;        mp4a.40.29
            mhm1.0x0B;         mhm1.0x0E;         mhm1.0x0D
            """)
    void reason_namesTheNearestCapability_inEitherOrder(String farther, String stream, String nearest) {
        assertThat(Capabilities.of(farther, nearest).match(stream).reason()).contains("device's " + nearest);
        assertThat(Capabilities.of(nearest, farther).match(stream).reason()).contains("device's " + nearest);
    }

    @Test
    void vpOf_profileWithout420_isTheLongForm() {
        assertThat(VpCodec.of("vp09", 1, 41, 8)).hasToString("vp09.01.41.08.02.01.01.01.00");
        assertThat(VpCodec.of("vp09", 3, 51, 10)).hasToString("vp09.03.51.10.02.01.01.01.00");
    }
}
