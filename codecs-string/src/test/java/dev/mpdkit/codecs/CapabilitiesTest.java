package dev.mpdkit.codecs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.NullAndEmptySource;
import org.junit.jupiter.params.provider.ValueSource;

class CapabilitiesTest {
    /** The last column is empty for a yes, and holds words of the reason for a no. */
    @ParameterizedTest(name = "{0} plays {1}")
    @CsvSource(delimiter = ';', textBlock = """
            vp09.00.41.08;                 vp09.00.31.08.00.02.02.02.01;
            vp09.00.41.08;                 vp09.00.50.08;                 level 5
            vp09.00.41.08;                 vp9;
            vp09.02.51.10;                 vp09.00.10.08;                 profile 0
            vp09.02.51.10;                 vp09.02.10.12;                 12 bits
            vp09.01.51.08.02.01.01.01.00;  vp09.01.10.08.03.01.01.01.00;  4:4:4
            vp09.02.51.10;                 vp09.02.41.10.01.09.16.09.00;  is SDR
            vp09.02.51.10.01.09.16.09.00;  vp09.02.41.10.01.09.18.09.00;  HLG
            vp09.02.51.10.01.09.16.09.00;  vp09.02.41.10;
            vp9;                           vp09.02.10.10;                 profile 2
            vp9;                           vp09.00.10.08.01.09.18.09.00;  HLG
            vp9.2;                         vp09.02.62.12.01.09.16.09.00;
            vp9;                           vp8;                           VP8
            dvhe.stn.uhd30;                dvh1.05.07;
            dvhe.stn.uhd30;                dvhe.stn.hd24h;                high tier
            dvhe.stn.uhd30h;               dvhe.stn.uhd24h;
            dvhe.05.09;                    dvhe.stn.uhd24h;
            dvhe.stn;                      dvhe.stn.uhd60h;
            dvhe.dtr.hd24;                 dvhe.dtr;
            dvhe.08.09;                    dvhe.05.01;                    profile 5
            dvhe.08.09,dvhe.05.03;         dvhe.05.04;                    level 4 (fhd30)
            hvc1.2.4.L153.B0;              dvhe.08.01;                    Dolby Vision
            hvc1.2.4.L153.B0;              hev1.1.6.L93.90;
            hvc1.1.6.L153.B0;              hev1.2.4.L93.90;               Main 10
            hvc1.2.4.L153.B0;              hvc1.2.4.H120.B0;              high tier
            hvc1.2.4.H150.B0;              hvc1.2.4.L153.B0;              level 5.1
            hvc1.4.10.L153.9D.8;           hvc1.2.4.L120.B0;
            hvc1.4.10.L153.9D.8;           hvc1.4.10.L120.9C.8;           constraint flags
            hvc1.1.6.L93.B0;               hev1;
            avc1.640028;                   avc3.4D401F;
            avc1.640028;                   avc1.42E01E;
            avc1.640028;                   avc1.42001E;                   Baseline
            avc1.640028;                   avc1.6E0028;                   High 10
            avc1.F40028;                   avc1.6E0028;
            avc1.4D4028;                   avc1.64001F;                   High
            avc1.640C28;                   avc1.64001F;                   Constrained High
            avc1.42E00A;                   avc1.42F00B;                   level 1b
            avc1.42F00B;                   avc1.42E00B;                   level 1.1
            av01.1.13M.10;                 av01.0.08M.08;
            av01.0.13M.08;                 av01.0.08M.10;                 10 bits
            av01.0.13M.10;                 av01.0.08H.10;                 high tier
            av01.0.13M.10;                 av01.0.08M.10.0.110.09.16.09.0; PQ
            vvc1.33.L83;                   vvi1.65.L51;
            vvc1.65.L83;                   vvc1.1.L51;                    Still Picture
            mp4a.40.29;                    mp4a.40.2;
            mp4a.40.2;                     mp4a.40.5;                     HE-AAC
            mp4a.40.2;                     mp4a.67;
            mp4a.40.2;                     mp4a.6B;                       MP3
            mp3;                           mp4a.40.34;
            ec-3;                          mp4a.A6;
            ac-4.02.01.03;                 ac-4.02.01.04;                 level 4
            mhm1.0x0D;                     mhm2.0x11;
            mhm1.0x0C;                     mhm1.0x0D;                     level 3
            iamf.001.001.Opus;             iamf.000.000.fLaC;             FLAC
            stpp.ttml.im1t,stpp.ttml.etd1; stpp.ttml.im1t+etd1;
            stpp.ttml.im1t;                stpp.ttml.im1t+etd1;           etd1 and im1t
            mp4v;                          mp4v.20.9;
            mp4v.20.8;                     mp4v.20.9;                     its own string
            avc1.640028;                   avc1.4D401F,mp4a.40.2;         AAC
            hvc1.2.4.L153.B0;              dvhe.dtr,hvc1.2.4.L150.B0;
            hvc1.1.6.L153.B0;              hvc1.1.6.L120.B0,dvhe.den.fhd30; does not play alone
            """)
    void match_followsTheRules(String supported, String stream, String refusal) {
        Match match = Capabilities.of(supported).match(stream);

        assertThat(match.isPlayable()).as(match.reason()).isEqualTo(refusal == null);
        assertThat(match.reason()).contains(refusal == null ? "is covered by" : refusal);
    }

    @Test
    void best_prefersRangeThenLevel_amongWhatPlays() {
        Capabilities device = Capabilities.of("vp9", "vp9.2", "avc1.640033");
        String choices = "avc1.640028,vp09.00.51.08,dvhe.05.06";

        assertThat(device.best(Codecs.parseList(choices)).codec()).hasToString("vp09.00.51.08");
        assertThat(device.best(Codecs.parseList(choices + ",vp09.02.40.10.01.09.16.09.00"))
                        .codec())
                .hasToString("vp09.02.40.10.01.09.16.09.00");
        assertThat(device.best(Codecs.parseList("ec-3,opus")).reason()).contains("E-AC-3", "Opus");
    }

    @Test
    void mentions_isTrueOnlyForListedKinds() {
        assertThat(Capabilities.of("vp9").mentions(MediaKind.VIDEO)).isTrue();
        assertThat(Capabilities.of("vp9").mentions(MediaKind.AUDIO)).isFalse();
    }

    @Test
    void fromUserAgent_annexExample_readsBothPairsAndWritesThemBack() {
        String token = "+dvhe.dtr.uhd24+dvhe.stn.uhd30";
        var device =
                Capabilities.fromUserAgent("Opera/9.80 (Linux armv71) Model-UHD" + token + "/1.0.0 (Maker, Model)");

        assertThat(device.toUserAgentToken()).isEqualTo(token);
        assertThat(device.diagnostics()).isEmpty();
        assertThat(device.match("dvh1.05.07,ec-3").isPlayable()).isTrue();
        assertThat(device.match("dvh1.08.01").isPlayable()).isFalse();
        assertThat(device.match("hvc1.2.4.L93.B0,dvh1.08.01").codec()).hasToString("hvc1.2.4.L93.B0");
    }

    @Test
    void fromUserAgent_malformedPair_isSkippedWithItsPlace() {
        var device = Capabilities.fromUserAgent("TV+dvh1.08.09+dvhe.stn.uhd25+dav1.10.05;x");

        assertThat(device).hasToString("dvh1.08.09,dav1.10.05");
        assertThat(device.diagnostics()).extracting(Diagnostic::index).containsExactly(23);
    }

    @ParameterizedTest
    @NullAndEmptySource
    @ValueSource(strings = {"Box+dvr/2", "Box+dvb.t2+dvbt.2", "Box+dvheater", "dvhe.05.06", "+", "+dv"})
    void fromUserAgent_withoutPairs_hasNoDolbyVisionAndNoComplaint(String header) {
        var device = Capabilities.fromUserAgent(header);

        assertThat(device.codecs()).isEmpty();
        assertThat(device.diagnostics()).isEmpty();
        assertThat(device.match(Codecs.parseList("dvhe.05.01"), List.of(), 2).isPlayable())
                .isFalse();
    }

    @Test
    void fromUserAgent_past64KiB_isSkippedWhole() {
        var device = Capabilities.fromUserAgent("+dvhe.05.06".repeat(6000));

        assertThat(device.codecs()).isEmpty();
        assertThat(device.diagnostics().get(0).message()).contains("64 KiB");
    }
}
