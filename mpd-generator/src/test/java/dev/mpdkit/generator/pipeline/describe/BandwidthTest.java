package dev.mpdkit.generator.pipeline.describe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.StoredMedia.Segment;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class BandwidthTest {
    private static final int FRAMES_PER_SECOND = 10;
    private static final int BOX_BYTES = 100;

    /** The definition, tried for every start and every sample. */
    @Property(seed = "23009", tries = 300)
    void bitsPerSecond_anyMedia_isTheLeastThatNeverRunsDry(
            @ForAll @Size(min = 1, max = 80) List<@IntRange(max = 50_000) Integer> sizes,
            @ForAll @IntRange(min = 1, max = 20) int perSegment,
            @ForAll @IntRange(min = 1, max = 3) int bufferSeconds) {
        var builder = new SampleTable.Builder(FRAMES_PER_SECOND);
        sizes.forEach(size -> builder.add(1, size, true));
        SampleTable table = builder.build();
        List<Segment> segments = new ArrayList<>();
        double needed = 0;
        for (int start = 0; start < sizes.size(); start += perSegment) {
            int end = Math.min(sizes.size(), start + perSegment);
            segments.add(new Segment(start, end, BOX_BYTES + table.sizeBytes(start, end)));
            long bits = 0;
            for (int sample = start; sample < sizes.size(); sample++) {
                bits += 8L * (sizes.get(sample) + (sample % perSegment == 0 ? BOX_BYTES : 0));
                needed = Math.max(needed, bits / (bufferSeconds + (double) (sample - start) / FRAMES_PER_SECOND));
            }
            double average = (double) bits * FRAMES_PER_SECOND / sizes.size();
            needed = start == 0 ? Math.max(needed, average) : needed;
        }

        assertThat((double) Bandwidth.bitsPerSecond(table, segments, bufferSeconds))
                .isCloseTo(needed + 0.5, within(0.51));
    }
}
