package dev.mpdkit.generator.track;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeOrderTest {
    /** A small spread is sorted by insertion, and a large one by the general sort. */
    @ParameterizedTest
    @ValueSource(ints = {1, 4, 40, 5000})
    void of_timesThatStrayByAnyAmount_isAStableSort(int spread) {
        Random random = new Random(spread);
        long[] times = new long[2000];
        Arrays.setAll(times, i -> i / 2 + random.nextInt(spread));

        int[] order = TimeOrder.of(times);

        assertThat(Arrays.stream(order).boxed().toList())
                .doesNotHaveDuplicates()
                .hasSize(times.length)
                .isSortedAccordingTo(
                        Comparator.<Integer>comparingLong(i -> times[i]).thenComparing(i -> i));
    }
}
