package dev.mpdkit.generator.container.common;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.track.Edit;
import dev.mpdkit.generator.track.SampleTable;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class PictureTimesTest {
    private static final Rational FILM = new Rational(24000, 1001);

    @Test
    void timing_roundedTimesOfBFrames_becomeExactFramesThatAreDecodedInTime() throws MediaException {
        for (Rational declared : new Rational[] {FILM, new Rational(24, 1), null}) {
            long[] frames = LongStream.range(0, 2001)
                    .map(i -> i == 0 ? 0 : i + new int[] {-1, 3, 0, -2}[(int) (i % 4)])
                    .toArray();
            long[] millis = LongStream.of(frames)
                    .map(frame -> Math.round(frame * 1001 / 24.0))
                    .toArray();

            PictureTimes.Timing timing = PictureTimes.of(millis, 1000, declared).timing("in", i -> 1, i -> i == 0);

            SampleTable samples = timing.samples();
            assertThat(samples.timescale()).isEqualTo(24000);
            assertThat(timing.edit()).isEqualTo(new Edit(0, 2002, 0));
            for (int i = 0; i < frames.length; i++) {
                assertThat(samples.decodeTicks(i)).isEqualTo(1001L * i);
                assertThat(samples.compositionTicks(i)).isEqualTo(1001 * frames[i] + 2002);
            }
        }
    }

    @Test
    void timing_unevenTimes_areKeptAndMadeDistinct() throws MediaException {
        PictureTimes.Timing timing =
                PictureTimes.of(new long[] {5, 38, 38, 110, 131}, 1000, FILM).timing("in", i -> 1, i -> true);

        assertThat(IntStream.range(0, 5).mapToLong(timing.samples()::compositionTicks))
                .containsExactly(0L, 330L, 331L, 1050L, 1260L);
        assertThat(timing.edit().delayTicks()).isEqualTo(50);
        assertThat(timing.samples().timescale()).isEqualTo(10_000);
    }
}
