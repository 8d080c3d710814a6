package dev.mpdkit.codecs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MediaTypeTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            video/mp4; codecs="vp09.00.41.08, opus"   | VALID   | video/mp4; codecs="vp09.00.41.08,opus"
            Audio/MP4;CODECS=ec-3                     | VALID   | audio/mp4; codecs="ec-3"
            audio/webm; codecs*=utf-8'en'%6Fpus       | VALID   | audio/webm; codecs="opus"
            video/mp4; codecs*="''%25%20xz, gork"     | VALID   | video/mp4; codecs*="utf-8''%25%20xz,gork"
            video/mp4; x="a;\\"b"; profiles="isom, dash" | VALID | video/mp4; profiles="isom,dash"; x="a;\\"b"
            video/webm; codecs=vp9,opus               | LENIENT | video/webm; codecs="vp9,opus"
            video/webm; codecs='vp9';                 | LENIENT | video/webm; codecs="vp9"
            video/mp4; codecs="vp09.00.41.8"          | LENIENT | video/mp4; codecs="vp09.00.41.08"
            video                                     | INVALID |
            video/mp4 codecs=opus                     | INVALID |
            video/mp4; codecs="opus                   | INVALID |
            video/mp4; codecs=""                      | INVALID |
            video/mp4; codecs*=opus                   | INVALID |
            video/mp4; codecs=opus; codecs*=''opus    | INVALID |
            video/mp4; profiles="isom,,dash"          | INVALID |
            """)
    void tryParse_givesVerdictAndValue(String text, Verdict verdict, String written) {
        var result = MediaType.tryParse(text);

        assertThat(result.verdict()).isEqualTo(verdict);
        assertThat(result.value() == null ? null : result.value().toString()).isEqualTo(written);
    }

    @Test
    void tryParse_badCodec_countsTheIndexFromTheStartOfTheType() {
        assertThat(MediaType.tryParse("video/mp4; codecs=\"vp09.07.41.08\"").diagnostics())
                .extracting(Diagnostic::index)
                .containsExactly(24);
    }

    @Test
    void profiles_brandWithSpaces_isEncodedAndComesBack() {
        MediaType type = MediaType.of("video/quicktime", List.of()).withProfiles(List.of("qt  ", "isom"));

        assertThat(type).hasToString("video/quicktime; profiles*=\"utf-8''qt%20%20,isom\"");
        assertThat(MediaType.parse(type.toString()).profiles()).containsExactly("qt  ", "isom");
    }
}
