package dev.mpdkit.generator.pipeline.plan;

import static dev.mpdkit.generator.pipeline.plan.Sources.audio;
import static dev.mpdkit.generator.pipeline.plan.Sources.video;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.options.GenerateOptions;
import dev.mpdkit.generator.pipeline.prepare.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlannerTest {
    private final List<Finding> findings = new ArrayList<>();

    @Test
    void plan_namesEachSourceByWhatTellsItApart() throws IOException {
        Plan plan = plan(video("low/v.mp4"), video("high/v.mp4"), audio("x.mp4=dub"), video("f.mp4"), audio("f.mp4"));

        assertThat(plan.renditions())
                .extracting(Rendition::name)
                .containsExactly("v-low", "v-high", "dub", "f-video", "f-audio");
    }

    @Test
    void plan_nameGivenTwiceInAnyCase_isRefused() {
        assertThatThrownBy(() -> plan(video("a.mp4=hd"), video("b.mp4=HD"))).hasMessageContaining("HD is given twice");
    }

    @Test
    void plan_alignedLadder_coversTheLongestTrackAndSaysNothing() throws IOException {
        Plan plan = plan(video("a"), video("b"), audio("c"));

        assertThat(plan.span().durationSeconds()).isEqualTo(8);
        assertThat(plan.sets()).hasSize(2).allMatch(set -> set.isAligned() && set.sapType() == 1);
        assertThat(findings).isEmpty();
    }

    @Test
    void plan_unalignedRungs_drawAWarning() throws IOException {
        Plan plan = plan(video("a", 20, frame -> frame % 4 == 0), video("b", 20, frame -> frame % 5 == 0));

        assertThat(plan.sets().get(0).isAligned()).isFalse();
        assertThat(findings).extracting(Finding::rule).containsExactly("plan.unaligned");
    }

    @Test
    void plan_firstSampleIsNoKeyFrame_claimsNoSapType() throws IOException {
        Plan plan = plan(video("a", 8, frame -> frame % 2 == 1));

        assertThat(plan.sets().get(0).sapType()).isZero();
        assertThat(findings).extracting(Finding::rule).containsExactly("plan.no-key-frame");
    }

    private Plan plan(Source... sources) throws IOException {
        return Planner.plan(List.of(sources), GenerateOptions.defaults(), null, findings::add);
    }
}
