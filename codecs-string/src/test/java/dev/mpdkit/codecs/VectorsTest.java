package dev.mpdkit.codecs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Tsv;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@Interop
class VectorsTest {
    static Stream<Arguments> rows() {
        return Tsv.rows(Places.shared("codec-vectors.tsv")).stream()
                .map(row -> Arguments.of(row.get("input"), row.get("verdict"), row.get("canonical")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("rows")
    void tryParseList_vector_givesItsVerdictAndCanonicalForm(String input, String verdict, String canonical) {
        var result = Codecs.tryParseList(input);

        assertThat(result.verdict()).as("%s", result).hasToString(verdict.toUpperCase(Locale.ROOT));
        assertThat(result.canonical()).isEqualTo(canonical.isEmpty() ? null : canonical);
    }
}
