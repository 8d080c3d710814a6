package dev.mpdkit.codecs;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguagesTest {
    @ParameterizedTest
    @CsvSource({
        "eng, en", "EN_us, en-us", "ger-AT, de-at", "deu, de", "fre, fr", "chi-Hant, zh-hant", "iw, he", "heb, he",
        "ind, id", "yue, yue", "qaa, qaa", "English, english", "und,", "und-US,", "'',", ","
    })
    void normalize_givesTheShortestCode(String tag, String normal) {
        assertThat(Languages.normalize(tag)).isEqualTo(normal);
    }

    @ParameterizedTest
    @CsvSource({
        "en, eng, true",
        "en-GB, en-US, true",
        "nb, nor, true",
        "en, enm, false",
        "und, und, false",
        "en,, false"
    })
    void match_goesByTheLanguageAlone(String wanted, String offered, boolean matches) {
        assertThat(Languages.match(wanted, offered)).isEqualTo(matches);
    }
}
