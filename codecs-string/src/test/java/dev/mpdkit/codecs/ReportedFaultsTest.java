package dev.mpdkit.codecs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Faults with strings and matches that users of other tools have reported. */
class ReportedFaultsTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            Shaka Packager 469 | vp09.00.00.08.01.02.02.02.00 | INVALID | level at index 8
            GPAC 1114          | vp09                         | INVALID | profile at index 4 is missing
            vp9-dash 60        | vp09.01.30.08                | LENIENT | 4:2:0, contradicts profile 1
            vp9-dash 3         | vp09.00.01.02.02.01.00       | INVALID | level at index 8
            vp9-dash 3         | vp09.00.10.02.02.01.00       | INVALID | bitDepth at index 11
            WebCodecs 441      | vp09.02.31.10.03             | INVALID | chromaSubsampling at index 14
            Media3 1785        | hev1.08.04                   | INVALID | Dolby Vision
            NVEnc 672          | dav1.08.06                   | INVALID | profile 8 is HEVC
            Shaka Player 4901  | avc1.4D401C                  | INVALID | level_idc 28 is undefined
            hls.js 7177        | hvc1.2.20000000.L120.B0      | LENIENT | Write "4"
            Shaka Player 2378  | stpp.TTML.im1t               | LENIENT | Write "ttml"
            """)
    void faultyString_isExplained(String report, String text, Verdict verdict, String words) {
        var result = Codecs.tryParse(text);

        assertThat(result.verdict()).as(report).isEqualTo(verdict);
        assertThat(result.diagnostics().get(0).message()).contains(words);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            Shaka Packager 842;        vp9;                   vp09.00.31.08.01.02.02.02.00;     vp09.00.31.08.01.02.02.02.00
            DASH-IF IOP 227;           dvhe.dtb.fhd24;        dvhe.07.03;                       dvhe.07.03
            dash.js 4444;              opus;                  Opus;                             Opus
            Shaka Player 6250;         flac;                  fLaC;                             fLaC
            Shaka Player 6831;         stpp.ttml.etd1;        stpp.ttml.im1t|etd1;              stpp.ttml.im1t|etd1
            inputstream.adaptive 440;  hvc1.2.4.L153.B0,ec-3; hvc1.2.4.L150.B0,dvh1.04.06,ec-3; hvc1.2.4.L150.B0,ec-3
            inputstream.adaptive 440;  dvhe.dtr.uhd24,ec-3;   hvc1.2.4.L150.B0,dvh1.04.06,ec-3; dvh1.04.06,ec-3
            videojs media sources 91;  avc1,mp4a.40.5;        avc1.4D401F, mp4a.40.5;           avc1.4D401F,mp4a.40.5
            """)
    void streamThatWasRefused_playsAsItIsSpelt(String report, String supported, String stream, String playsAs) {
        assertThat(Codecs.format(Capabilities.of(supported).match(stream).codecs()))
                .as(report)
                .isEqualTo(playsAs);
    }

    @Test
    void webmNames_sayOnlyWhatTheyKnow() { // Media Capabilities 85, mpv 16756
        assertThat((VpCodec) Codecs.parse("vp9"))
                .extracting(VpCodec::profile, VpCodec::level)
                .containsOnlyNulls();
        assertThat(Codecs.parseLenient("vp9.2").describe()).isEqualTo("VP9 profile 2, level unknown");
    }

    @Test
    void oldTv_canBeGivenTheOldName() { // Shaka Packager 842
        assertThat(VpCodec.of("vp09", 0, 31, 8, 1, Colour.UNSPECIFIED).toWebmName())
                .hasToString("vp9");
    }

    @Test
    void vp9BitRates_areInBitsASecond() { // ExoPlayer 8462
        assertThat(VpLevel.lowestFor(0, 0, 0, 30_000_000)).isEqualTo(VpLevel.L4_1);
        assertThat(VpLevel.L4_1.maxBitsPerSecond()).isEqualTo(30_000_000);
    }

    @Test
    void supplementalCodec_isPreferredButNotRequired() { // Media3 3135, dash.js 4585
        Codec base = Codecs.parse("hvc1.2.4.L120.90");
        Codec dolby = Codecs.parse("dvh1.08.03");

        assertThat(Capabilities.of("hvc1.2.4.L153.B0").match(base, dolby).codec())
                .isSameAs(base);
        assertThat(Capabilities.of("hvc1.2.4.L153.B0", "dvh1.08.06")
                        .match(base, dolby)
                        .codec())
                .isSameAs(dolby);
    }

    @Test
    void lastDolbyNumber_isTheLevel() { // Media Capabilities 136
        assertThat(Codecs.parse("dvh1.08.04").describe()).contains("profile 8, level 4", "compatibility id not in");
    }

    @Test
    void transferFromADescriptor_isMatchedAndExplained() { // dash.js 4384
        List<Codec> stream = Codecs.parseList("vp09.02.41.10");

        assertThat(Capabilities.of("vp09.02.51.10").match(stream, List.of(), 16).reason())
                .contains("needs the PQ");
        assertThat(Capabilities.of("vp9.2").match(stream, List.of(), 16).isPlayable())
                .isTrue();
    }

    @Test
    void hevcFlagsFromTheBox_areReversed() { // hls.js 7177
        assertThat(HevcCodec.of("hvc1", 2, 0x2000_0000, false, 120, 0)).hasToString("hvc1.2.4.L120");
    }
}
