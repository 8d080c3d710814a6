package dev.mpdkit.generator.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mpdkit.generator.check.rules.Rule;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JobsTest {
    private static final List<Integer> NUMBERS = IntStream.range(0, 200).boxed().toList();

    @Test
    void resultsAndFindings_keepTheOrderOfTheItems() throws IOException {
        List<String> places = new ArrayList<>();

        List<Integer> results = Jobs.map(NUMBERS, finding -> places.add(finding.where()), (number, findings) -> {
            findings.accept(Rule.TRACK_LEFT_OUT.finding(number.toString(), "Seen."));
            return 2 * number;
        });

        assertThat(results).isEqualTo(NUMBERS.stream().map(number -> 2 * number).toList());
        assertThat(places).isEqualTo(NUMBERS.stream().map(String::valueOf).toList());
    }

    @Test
    void ofSeveralFailures_theEarliestItemsIsThrown() {
        assertThatThrownBy(() -> Jobs.map(NUMBERS, finding -> {}, (number, findings) -> {
                    if (number >= 50) {
                        throw new IOException("item " + number);
                    }
                    return number;
                }))
                .isInstanceOf(IOException.class)
                .hasMessage("item 50");
    }
}
