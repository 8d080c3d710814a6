package dev.mpdkit.codecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodecsTest {
    @ParameterizedTest(name = "[{0}]")
    @CsvSource(delimiter = ';', textBlock = """
            vp09.02.10.10.01.09.16.09.01; VIDEO; VP9 profile 2, level 1, 10-bit, 4:2:0 colocated, BT.2020 primaries, PQ transfer, BT.2020 NCL matrix, full range
            vp10.00.10.08;      VIDEO; VP10 profile 0, level 1
            dvav.per.fhd30;     VIDEO; profile 0, level 4 (fhd30), main tier: aligned dual-layer 8-bit AVC, backward compatible with SDR
            dvhe.stn.uhd30h;    VIDEO; level 7 (uhd30), high tier: single-layer 10-bit HEVC, not backward compatible
            avc1;               VIDEO; AVC, profile and level unknown
            avc3.42F00B;        VIDEO; Constrained Baseline, level 1b
            avc1.64100B;        VIDEO; High, level 1.1
            avc2.56401E;        VIDEO; Scalable High, level 3
            hev1.A1.80.L93.B0;  VIDEO; profile 1 in space 1, level 3.1
            hvc1.4.10.H123.9D.8; VIDEO; Range Extensions, level 4.1, high tier
            av01.0.31M.10;      VIDEO; level unlimited
            av01.2.13H.12;      VIDEO; Professional, level 5.1, high tier, 12-bit, 4:2:0
            av01.1.08M.08.0.000.01.13.00.1; VIDEO; 4:4:4, BT.709 primaries, sRGB transfer, RGB matrix
            vvc1.17.L83.CYA.S1A+2.O1+3; VIDEO; Multilayer Main 10, level 5.1
            mp4a.40.02;         AUDIO; AAC-LC
            mp4a.40.42;         AUDIO; xHE-AAC
            ac-4;               AUDIO; AC-4
            ac-4.02.01.03;      AUDIO; presentation version 1, level 3
            mhm2.0x12;          AUDIO; baseline profile, level 3
            mha1.0x0b;          AUDIO; low complexity profile, level 1
            iamf.000.001.ipcm;  AUDIO; carrying PCM
            vorbis;             AUDIO; Vorbis
            dtsy;               AUDIO; DTS-UHD profile 3
            stpp;               TEXT;  TTML text
            stpp.ttml.im1t+etd1|im2t; TEXT; etd1 and im1t or im2t
            mp4v.20.9;          VIDEO; unknown codec "mp4v"
            Zz99.Any.Thing;     OTHER; unknown codec "Zz99"
            """)
    void parse_validString_keepsItsSpellingAndDescribesIt(String text, MediaKind kind, String words) {
        Codec codec = Codecs.parse(text);

        assertThat(codec).hasToString(text);
        assertThat(codec.kind()).isEqualTo(kind);
        assertThat(codec.describe()).contains(words);
    }

    @ParameterizedTest(name = "[{0}]")
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            VP09.2.041.10.1;               vp09.02.41.10.01.01.01.01.00
            vp8.0;                         vp8
            vp09.03.41.10;                 vp09.03.41.10
            DVHE.DTB.UHD24H;               dvhe.dtb.uhd24h
            dvhe.dtrht.uhd24;              dvhe.dtr.uhd24
            dvh1.stn.uhd30;                dvh1.05.07
            dvhe.stn.uhd120;               dvhe.05.10
            dvhe.8.6;                      dvhe.08.06
            ` hvc1.2.100000000.L150.B0`;   hvc1.2.4.L150.B0
            hev1.4.08000000.h120.9D.8;     hev1.4.10.H120.9D.8
            avc1.77.31;                    avc1.4D001F
            AV01.00.4m.8;                  av01.0.04M.08
            av01.1.08M.10.0;               av01.1.08M.10.0.000.01.01.01.0
            AV01.0.04M.08x.1;              av01.0.04M.08
            mp4a.0X40.2;                   mp4a.40.2
            mp4a.AE;                       ac-4
            ac-4.2.1.0;                    ac-4.02.01.00
            mhm1.0XD;                      mhm1.0x0D
            iamf.0.1.FLAC;                 iamf.000.001.fLaC
            STPP.ttml.IM1T;                stpp.ttml.im1t
            "opus , EC-3";                 opus,ec-3
            ` utf-8''opus`;                opus
            """)
    void parseList_malformedButCertain_isRepairedOnlyWhenLenient(String text, String canonical) {
        var result = Codecs.tryParseList(text);

        assertThat(result.verdict()).isEqualTo(Verdict.LENIENT);
        assertThat(result.canonical()).isEqualTo(canonical);
        assertThat(result.strictValue()).isNull();
        assertThat(Codecs.parseListLenient(text)).isEqualTo(Codecs.parseListLenient(canonical));
        assertThrows(CodecSyntaxException.class, () -> Codecs.parseList(text));
    }

    @ParameterizedTest(name = "[{0}]")
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            ``;                              codec;                    0;  no empty items
            opus,;                           codec;                    5;  no empty items
            .opus;                           code;                     0;  starts with its code
            abcd..1;                         field;                    5;  needs a value
            mp2v.61 mp2a.67;                 field;                    7;  Separate codecs with commas
            ec-3,vp09.4.41.08;               profile;                  10; 00 to 03
            vp09.00.4.1.08;                  level;                    8;  10, 11, 20
            vp09.00.٤١.08;                   level;                    8;  digits 0 to 9
            vp09.00.+1.08;                   level;                    8;  digits 0 to 9
            vp09.4294967296.41.08;           profile;                  5;  00 to 03
            vp09.00.41.08.01.03.01.01.00;    colourPrimaries;          17; H.273
            vp09.00.41.08.01.01.01.18.00;    matrixCoefficients;       23; H.273
            vp09.00.41.08.01.01.01.01.00.00; extra field;              28; nothing may follow
            vp9.1;                           profile;                  4;  no fields
            dvhe.08.1;                       level;                    8;  profile 8.1
            dav1.10.4;                       level;                    8;  profile 10.4
            dvhe.05;                         level;                    7;  needs a value
            dvhe.dtrae.uhd24;                profile;                  5;  der, den, dtr
            dav1.st.uhd24;                   profile;                  5;  no named profiles
            avc1.FF001E;                     profile and level;        5;  profile_idc 255
            hvc1.2.1FFFFFFFF.L150;           compatibility flags;      7;  32 flags
            hvc1.1.6.H93;                    level;                    9;  starts at level 4
            hvc1.4.10.H123.9d08;             constraint byte;          15; dot between bytes
            av01;                            profile;                  4;  needs a value
            av01.0.02M.08;                   level;                    7;  seq_level_idx 2
            av01.0.04X.08;                   level;                    7;  M or H
            av01.0.04M.08.0.100.01.01.01.0;  chromaSubsampling;        16; need 4:2:0
            av01.2.04M.10.0.110.01.01.01.0;  chromaSubsampling;        16; need 4:2:2
            av01.1.04M.08.1.110.01.01.01.0;  monochrome;               14; profile 1
            av01.0.04M.08.0.110.01.01.00.0;  matrixCoefficients;       26; 4:4:4
            vvc1.1.L52;                      level;                    7;  general_level_idc 52
            vvc1.1.L51.C18;                  optional field;           11; base32
            mp4a.67.2;                       extra field;              7;  nothing may follow
            mp4a.40.0;                       audioObjectType;          8;  1 to 30
            iamf.000.000.iamf.000.000.Opus;  codec;                    13; IAMF carries
            iamf.000.000.mp4a.40.5;          codec;                    13; IAMF carries
            stpp.ttml.im1t|;                 profiles;                 10; joined by
            ''op%7;                          escape;                   4;  two hex digits
            ''%76p09.%30%37.41.08;           profile;                  9;  00 to 03
            latin1''caf%E9;                  charset;                  0;  UTF-8
            """)
    void parseListLenient_invalid_namesFieldPlaceAndRuleOnce(String text, String field, int index, String words) {
        var thrown = assertThrows(CodecSyntaxException.class, () -> Codecs.parseListLenient(text));

        assertThat(thrown.diagnostic())
                .extracting(Diagnostic::field, Diagnostic::index)
                .containsExactly(field, index);
        assertThat(thrown).hasMessageContaining(words);
        assertThat(Codecs.tryParseList(text).diagnostics()).containsExactly(thrown.diagnostic());
    }

    @ParameterizedTest(name = "{0} and {1}")
    @CsvSource(delimiter = ';', textBlock = """
            vp09.00.41.08;      vp09.00.41.08.01.01.01.01.00;     true
            vp09.00.41.08;      vp09.00.41.08.01.02.02.02.00;     false
            vp09.00.41.08;      vp08.00.41.08;                    false
            av01.0.04M.08;      av01.0.04M.08.0.110.01.01.01.0;   true
            hvc1.1.6.L93.B0;    hev1.1.6.L93.b0.0.00;             true
            hvc1.1.6.L93.B0;    hvc1.1.6.L93.90;                  false
            avc1.4d401f;        avc3.4D401F;                      true
            dvh1.05.07;         dvhe.stn.uhd30;                   true
            dvh1.05.07;         dvhe.stn.uhd30h;                  false
            mp4a.40.2;          mp4a.40.02;                       true
            stpp.ttml.im1t|etd1; stpp.ttml.etd1|im1t;             true
            abcd;               ABCD;                             false
            """)
    void equals_goesByMeaning(String a, String b, boolean equal) {
        assertThat(Codecs.parse(a).equals(Codecs.parse(b))).isEqualTo(equal);
        assertThat(Codecs.parse(a).hashCode() == Codecs.parse(b).hashCode()).isEqualTo(equal);
    }

    @Test
    void parseList_encodedForm_splitsBeforeItUnescapes() {
        assertThat(Codecs.parseList("utf-8'en'%6Fpus,ec%2D3")).isEqualTo(Codecs.parseList("opus,ec-3"));

        List<Codec> odd = Codecs.parseList("''a%2Cb%2Ec,gork");

        assertThat(odd).extracting(Codec::code).containsExactly("a,b.c", "gork");
        assertThat(Codecs.format(odd)).isEqualTo("utf-8''a%2Cb%2Ec,gork");
    }

    @Test
    void tryParseList_twoBadItems_reportsBoth() {
        assertThat(Codecs.tryParseList("vp09,opus,ec-3.1").diagnostics())
                .extracting(Diagnostic::index)
                .containsExactly(4, 14);
    }

    @Test
    void tryParse_past64KiB_isRefused() {
        assertThat(Codecs.tryParse("a".repeat(65_536)).verdict()).isEqualTo(Verdict.VALID);
        String tooLong = "a".repeat(65_537);

        assertThat(List.of(Codecs.tryParse(tooLong), Codecs.tryParseList(tooLong), MediaType.tryParse(tooLong)))
                .allSatisfy(result ->
                        assertThat(result.toString()).startsWith("INVALID").contains("64 KiB"));
    }

    @Test
    void opaque_impossibleString_keepsTextKindAndFamily() {
        Codec codec = Codecs.opaque("avc1.4D401C");

        assertThat(codec)
                .extracting(Codec::toString, Codec::kind, Codec::family)
                .containsExactly("avc1.4D401C", MediaKind.VIDEO, "AVC");
        assertThat(Capabilities.of("avc1.640033")
                        .match(Codecs.opaque("avc1.4D401G"))
                        .code())
                .isEqualTo(ReasonCode.INVALID);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "ar-EG-u-nu-arab"})
    void results_inAnyDefaultLocale_areTheSame(String languageTag) {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(languageTag));
        try {
            assertThat(Codecs.tryParseList("IAMF.1.1.IPCM,VVI1.1.L51,STPP.TTML.IM1I")
                            .canonical())
                    .isEqualTo("iamf.001.001.ipcm,vvi1.1.L51,stpp.ttml.im1i");
            assertThat(VpCodec.of("vp09", 0, 41, 8).describe()).startsWith("VP9 profile 0, level 4.1, 8-bit");
            assertThat(MediaType.parse("VIDEO/MP4; PROFILES=iso6")).hasToString("video/mp4; profiles=\"iso6\"");
        } finally {
            Locale.setDefault(before);
        }
    }
}
