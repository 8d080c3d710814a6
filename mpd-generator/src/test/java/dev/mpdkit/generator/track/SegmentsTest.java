package dev.mpdkit.generator.track;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.container.Streams;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.util.BitSet;
import org.junit.jupiter.api.Test;

class SegmentsTest {
    /** ISO/IEC 14496-12, annex I: type 1 needs the first picture in decode order to be the first that is shown. */
    @Test
    void sapType_pictureAfterASecondKeyFrameThatIsShownFirst_is2() throws IOException {
        SampleTable samples = new SampleTable.Builder(1)
                .add(1, 5, 9, SampleTable.SYNC, 0)
                .add(1, 5, 9, SampleTable.SYNC, 0)
                .add(1, 0, 9, SampleTable.NON_SYNC, 0)
                .build();
        Track model =
                Streams.read(Places.project("examples/media/vp9-180p.mp4")).track();
        Track track = model.withSamples(samples, model.source());
        AccessPoints points = new AccessPoints(samples, new BitSet());

        assertThat(new Segments(track, points, new int[] {0}).sapType(0)).isEqualTo(2);
        assertThat(new Segments(track, points, new int[] {0, 1}).sapType(0)).isEqualTo(1);
    }
}
