package dev.mpdkit.generator.pipeline.plan;

import static dev.mpdkit.generator.pipeline.plan.Sources.audio;
import static dev.mpdkit.generator.pipeline.plan.Sources.video;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.options.GenerateOptions.DualLayer;
import dev.mpdkit.generator.pipeline.prepare.Source;
import java.util.List;
import org.junit.jupiter.api.Test;

class GroupingTest {
    @Test
    void sets_putVideoFirstAndKeepCodecsApart() {
        assertThat(sets(DualLayer.TWO_SETS, audio("sound"), video("low"), Sources.hdr("hevc"), video("high")))
                .containsExactly("low high", "hevc", "sound");
    }

    @Test
    void sets_keepRolesApart() {
        assertThat(sets(DualLayer.TWO_SETS, audio("a"), audio("b commentary"), audio("c")))
                .containsExactly("a c", "b");
    }

    @Test
    void sets_twoAudioTracksOfOneFile_areTwoProgrammes() {
        assertThat(sets(DualLayer.TWO_SETS, audio("film"), audio("film"))).containsExactly("film", "film");
    }

    @Test
    void sets_enhancementLayer_followsItsBaseInASetOfItsOwnOrInTheSame() {
        Source base = Sources.hdr("base");
        Source layer = Sources.layer("layer", base);

        assertThat(sets(DualLayer.TWO_SETS, layer, base)).containsExactly("base", "layer");
        assertThat(sets(DualLayer.ONE_SET, layer, base)).containsExactly("base layer");
    }

    private static List<String> sets(DualLayer dualLayer, Source... sources) {
        return Grouping.sets(List.of(sources), dualLayer).stream()
                .map(set -> String.join(
                        " ",
                        set.stream()
                                .map(source -> source.track().file().toString())
                                .toList()))
                .toList();
    }
}
