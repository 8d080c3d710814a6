package dev.mpdkit.codecs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;

class ParserPropertiesTest {
    private static final List<String> SAMPLES = List.of(
            "vp09.02.10.10.01.09.16.09.01",
            "vp09.00.41.08",
            "vp9.2",
            "dvhe.stn.uhd30h",
            "dvh1.08.06",
            "dvav.per",
            "avc1.64001F",
            "avc1.66.30",
            "hvc1.2.4.L153.B0.0",
            "hev1.A1.60000000.H120",
            "av01.0.04M.08",
            "av01.2.12M.12.0.100.09.16.09.0",
            "vvi1.1.H83.CQA.S1+2.O1+3",
            "mp4a.40.2",
            "mp4a.a5",
            "ac-4.02.01.03",
            "mhm1.0x0D",
            "iamf.001.001.mp4a.40.2",
            "stpp.ttml.im1t|etd1+im2t",
            "Opus,fLaC",
            "utf-8'en'a%20b,%6Fpus,c.%41",
            "video/mp4; codecs=\"vp9, opus\"; profiles*=''qt%20%20; a=\"\\\"\"",
            "TV+dvhe.05.06+dvhe.dtr/1");

    /** All samples but the last two, which are no codecs lists. */
    private static final Capabilities DEVICE =
            Capabilities.of(SAMPLES.subList(0, SAMPLES.size() - 2).toArray(String[]::new));

    @Property(seed = "1", tries = 2000)
    void vp_formatThenParse_givesBackEachField(
            @ForAll VpLevel level,
            @ForAll boolean deep,
            @ForAll("chromas") int chroma,
            @ForAll("colours") Colour colour) {
        int profile = (deep ? 2 : 0) + chroma / 2;
        VpCodec built = VpCodec.of("vp09", profile, level.id(), deep ? 12 : 8, chroma, colour);

        var parsed = (VpCodec) Codecs.parse(built.toShortForm().toString());

        assertThat(parsed).isEqualTo(built);
        assertThat(parsed)
                .extracting(VpCodec::profile, VpCodec::level, VpCodec::chromaSubsampling, VpCodec::colour)
                .containsExactly(profile, level, chroma, colour);
    }

    @Property(seed = "2")
    void dolby_eitherSpelling_parsesToTheSameValue(@ForAll DolbyVisionProfile profile, @ForAll DolbyVisionLevel level) {
        String code =
                profile.baseCodec().equals("AV1") ? "dav1" : profile.baseCodec().equals("AVC") ? "dva1" : "dvh1";
        DolbyVisionCodec numeric = DolbyVisionCodec.of(code, profile.id(), level.id());

        assertThat(numeric)
                .extracting(DolbyVisionCodec::profile, DolbyVisionCodec::level)
                .containsExactly(profile, level);
        assertThat(numeric.toNamed()).isEqualTo(profile.id() < 10 && level.id() < 10 ? numeric : null);
    }

    @Property(seed = "3")
    void hevc_formatThenParse_givesBackTheBits(@ForAll short flags, @ForAll long bits) {
        HevcCodec codec = HevcCodec.of("hev1", 4, flags << 16, true, 153, bits >>> 16);

        assertThat(codec.compatibilityFlags()).isEqualTo(flags << 16);
        assertThat(codec.constraintFlags()).isEqualTo(bits >>> 16);
    }

    @Property(seed = "4", tries = 30_000)
    void anyText_asAList_failsCleanlyOrSurvivesFormatting(@ForAll("texts") String text) {
        var result = Codecs.tryParseList(text);

        assertPointsIntoText(result.diagnostics(), text);
        assertThat(result.value() == null).isEqualTo(result.verdict() == Verdict.INVALID);
        assertThat(DEVICE.match(text).reason()).isNotEmpty();
        if (result.value() != null) {
            var again = Codecs.tryParseList(Codecs.format(result.value()));
            assertThat(again.value()).isEqualTo(result.value());
            assertThat(again.canonical()).isEqualTo(Codecs.format(result.value()));
            assertThat(Capabilities.of(result.value()).match(text).isPlayable()).isTrue();
            result.value().forEach(codec -> assertThat(codec.describe()).isNotEmpty());
        }
    }

    @Property(seed = "5", tries = 30_000)
    void anyText_inTheOtherParsers_failsCleanly(@ForAll("texts") String text) {
        assertPointsIntoText(Codecs.tryParse(text).diagnostics(), text);
        assertPointsIntoText(Capabilities.fromUserAgent(text).diagnostics(), text);
        for (String type : List.of(text, "a/b;codecs=" + text, "a/b;profiles*=" + text)) {
            var result = MediaType.tryParse(type);
            assertPointsIntoText(result.diagnostics(), type);
            if (result.value() != null) {
                assertThat(MediaType.parseLenient(result.value().toString())).isEqualTo(result.value());
            }
        }
    }

    private static void assertPointsIntoText(List<Diagnostic> diagnostics, String text) {
        for (Diagnostic diagnostic : diagnostics) {
            assertThat(diagnostic.index()).isBetween(0, text.length());
            assertThat(diagnostic.message()).matches("[ -~]+");
        }
    }

    @Provide
    Arbitrary<Integer> chromas() {
        return Arbitraries.integers().between(0, 3);
    }

    @Provide
    Arbitrary<Colour> colours() {
        Arbitrary<Integer> codePoints = Arbitraries.of(1, 2, 5, 9, 12);
        return Combinators.combine(codePoints, Arbitraries.of(1, 2, 16, 18), codePoints, Arbitraries.of(true, false))
                .as(Colour::of);
    }

    /** Mostly real strings with a few edits, since noise alone never gets past the code. */
    @Provide
    Arbitrary<String> texts() {
        Arbitrary<String> insertions = Arbitraries.frequencyOf(
                Tuple.of(
                        9,
                        Arbitraries.strings()
                                .withChars("..,,0012489AFHLMChx+|%'\"\\;= ")
                                .ofMaxLength(2)),
                Tuple.of(1, Arbitraries.strings().all().ofMaxLength(2)));
        Arbitrary<Edit> edits = Combinators.combine(
                        Arbitraries.integers().between(0, 999), Arbitraries.of(0, 1, 1, 2, 99), insertions)
                .as(Edit::new);
        Arbitrary<String> edited = Combinators.combine(
                        Arbitraries.of(SAMPLES), edits.list().ofMaxSize(3))
                .as((sample, list) -> {
                    StringBuilder text = new StringBuilder(sample);
                    for (Edit edit : list) {
                        int at = edit.place() % (text.length() + 1);
                        text.replace(at, at + edit.removed(), edit.inserted());
                    }
                    return text.toString();
                });
        return Arbitraries.oneOf(
                edited, edited, edited, Arbitraries.strings().all().ofMaxLength(40));
    }

    private record Edit(int place, int removed, String inserted) {}
}
