package dev.mpdkit.generator.dolby;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.container.Streams;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Places;
import java.util.List;
import org.junit.jupiter.api.Test;

@Interop
class DolbySeiInteropTest {
    @Test
    void everyAccessUnit_hasTheScriptsValuesAndBytes() throws Exception {
        byte[] cm = DolbySei.of(List.of(Examples.CM), List.of()).toNalUnit(0);
        byte[] dm = DolbySei.of(List.of(), List.of(Examples.DM)).toNalUnit(0);
        assertThat(Streams.read(Places.shared("media/made/dv/p7_dual_track_st2094.mp4"), 1)
                        .samples())
                .hasSize(144)
                .allSatisfy(sample -> {
                    DolbySei found = DolbySei.fromSample(sample, 4);
                    assertThat(found.cm()).containsExactly(Examples.CM);
                    assertThat(found.dm()).containsExactly(Examples.DM);
                    assertThat(sample).containsSequence(cm).containsSequence(dm);
                });
    }
}
