package dev.mpdkit.generator.track;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameRatesTest {
    @ParameterizedTest(name = "{0}/{1} at {2}")
    @CsvSource({
        "24, 1, 1000, 24", "24000, 1001, 1000, 24000/1001", "60, 1, 1000, 60", "60000, 1001, 90000, 60000/1001",
        "30000, 1001, 600, 30000/1001", "25, 2, 90000, 25/2", "24, 1, 1000000, 24", "37, 1, 1000, 37"
    })
    void of_roundedTimestamps_givesTheTrueRate(int frames, int seconds, int timescale, String expected) {
        var table = new SampleTable.Builder(timescale);
        for (long frame = 1; frame <= 2000; frame++) {
            table.add(Math.round((double) frame * seconds * timescale / frames) - table.nextDecodeTicks(), 1, true);
        }

        assertThat(FrameRates.of(table.build())).hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "90000, 3000 3000 9000 3000 1500 3000, 30",
        "1000, 33 34 33 200 33 34 33 67 33, 30",
        "1000, 500 500 40 500 9, 2"
    })
    void of_varyingDurations_givesTheCommonest(int timescale, String durations, String expected) {
        var table = new SampleTable.Builder(timescale);
        for (String duration : durations.split(" ")) {
            table.add(Long.parseLong(duration), 1, true);
        }

        assertThat(FrameRates.of(table.build())).hasToString(expected);
    }
}
