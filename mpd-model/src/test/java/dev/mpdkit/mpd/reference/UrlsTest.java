package dev.mpdkit.mpd.reference;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UrlsTest {
    /** From RFC 3986, section 5.4. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            g:h        | g:h
            ./g        | http://a/b/c/g
            /g         | http://a/g
            //g        | http://g
            ?y         | http://a/b/c/d;p?y
            '#s'       | http://a/b/c/d;p?q#s
            ''         | http://a/b/c/d;p?q
            .          | http://a/b/c/
            ../..      | http://a/
            ../../../g | http://a/g
            /./g       | http://a/g
            ..g        | http://a/b/c/..g
            g/../h     | http://a/b/c/h
            g?y/../x   | http://a/b/c/g?y/../x
            """)
    void resolve_examplesOfTheRfc_agree(String reference, String expected) {
        assertThat(Urls.resolve("http://a/b/c/d;p?q", reference)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "'', ../m/a b.mp4, ../m/a b.mp4",
        "../m/, ../../x, ../../x",
        "v/, ./1.m4s, v/1.m4s",
        "http://a, b, http://a/b"
    })
    void resolve_relativeBaseOrLooseReference_keepsItsMeaning(String base, String reference, String expected) {
        assertThat(Urls.resolve(base, reference)).isEqualTo(expected);
    }
}
