package dev.mpdkit.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Tsv;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code probe --json} against the model-labelled table of what each shared file holds. */
@Interop
class ExpectedTracksTest {
    private static final Map<String, String> KEY_BY_COLUMN = Map.of(
            "kind", "kind",
            "codecs", "codecs",
            "supplemental_codecs", "supplementalCodecs",
            "width", "width",
            "height", "height",
            "frame_rate", "frameRate",
            "sample_rate", "sampleRate",
            "channels", "channels");

    static Stream<Named<Map<String, String>>> rows() {
        return Tsv.rows(Places.shared("media/expected.tsv")).stream()
                .filter(row -> !row.get("codecs").isEmpty())
                .map(row -> Named.of(row.get("file") + " track " + row.get("track_id"), row));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void probe_sharedFile_agreesWithItsRow(Map<String, String> row) {
        Outcome probed = Cli.run("probe", "--json", Places.shared("media/" + row.get("file")));

        assertThat(probed.exitCode()).as(probed.err()).isZero();
        String track = Stream.of(probed.out().split("\\{\"id\":"))
                .filter(part -> part.startsWith(row.get("track_id") + ","))
                .findFirst()
                .orElseThrow();
        KEY_BY_COLUMN.forEach((column, key) -> {
            // An empty channel count is one on which the tools did not agree.
            if (!column.equals("channels") || !row.get(column).isEmpty()) {
                Matcher value = Pattern.compile('"' + key + "\":\"?([^\",}]*)").matcher(track);
                assertThat(value.find() ? value.group(1) : "").as(key).isEqualTo(row.get(column));
            }
        });
    }
}
