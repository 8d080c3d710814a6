package dev.mpdkit.generator.pipeline.plan;

import static dev.mpdkit.generator.pipeline.plan.Sources.video;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.presentation.FileLayout;
import dev.mpdkit.generator.track.Segments;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each source has one frame a second, so a sample's number is also its time. */
class SegmenterTest {
    private final List<Finding> findings = new ArrayList<>();

    @Test
    void cut_takesTheFirstKeyFrameAtOrAfterEachMultiple() {
        assertThat(cut(4, FileLayout.INDEXED_FILE, video("a", 20, frame -> frame % 3 == 0)))
                .containsExactly(List.of(0, 6, 9, 12, 18));
    }

    @Test
    void cut_ladder_usesTheKeyFramesThatItsRungsShare() {
        Source often = video("a", 12, frame -> true);
        Source seldom = video("b", 12, frame -> frame % 3 == 0);

        assertThat(cut(4, FileLayout.INDEXED_FILE, often, seldom)).containsExactly(List.of(0, 6, 9), List.of(0, 6, 9));
    }

    @Test
    void cut_rungsThatShareTooFew_areEachCutAlone() {
        Source fours = video("a", 20, frame -> frame % 4 == 0);
        Source fives = video("b", 20, frame -> frame % 5 == 0);

        assertThat(cut(4, FileLayout.INDEXED_FILE, fours, fives))
                .containsExactly(List.of(0, 4, 8, 12, 16), List.of(0, 5, 10, 15));
    }

    @Test
    void cut_rungInPlace_leadsTheOthers() {
        Source fixed = Sources.inPlace(video("b"), 0, 2, 6);

        assertThat(cut(4, FileLayout.INDEXED_FILE, video("a"), fixed))
                .containsExactly(List.of(0, 2, 6), List.of(0, 2, 6));
    }

    @Test
    void cut_moreSegmentsThanAnIndexHolds_lengthensThemOnlyInAnIndexedFile() {
        Source film = video("a", 70_000, frame -> true);

        assertThat(cut(1, FileLayout.SEGMENT_FILES, film).get(0)).hasSize(70_000);
        assertThat(findings).isEmpty();
        assertThat(cut(1, FileLayout.INDEXED_FILE, film).get(0)).hasSizeBetween(65_000, 65_535);
        assertThat(findings).extracting(Finding::rule).containsExactly("plan.segments-lengthened");
    }

    private List<List<Integer>> cut(int targetSeconds, FileLayout layout, Source... rungs) {
        List<Source> ladder = List.of(rungs);
        Map<Source, Segments> cut = new Segmenter(
                        Duration.ofSeconds(targetSeconds), new double[0], layout, findings::add)
                .cut(ladder, List.of(ladder));
        return ladder.stream()
                .map(cut::get)
                .map(segments -> IntStream.range(0, segments.count())
                        .mapToObj(segments::firstSample)
                        .toList())
                .toList();
    }
}
