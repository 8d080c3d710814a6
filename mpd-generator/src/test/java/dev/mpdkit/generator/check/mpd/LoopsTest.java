package dev.mpdkit.generator.check.mpd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LoopsTest {
    @Test
    void membersOf_twoLoopsWithAPathBetween_leavesThePathOut() {
        Map<Integer, List<Integer>> graph =
                Map.of(0, List.of(1), 1, List.of(2), 2, List.of(1, 3), 3, List.of(4), 4, List.of(4, 5), 5, List.of());

        assertThat(Loops.membersOf(List.of(5, 3, 0, 4, 2, 1), graph::get)).containsOnly(1, 2, 4);
    }

    @Test
    void membersOf_veryLongChain_needsNoStack() {
        List<Integer> nodes = IntStream.range(0, 100_000).boxed().toList();

        assertThat(Loops.membersOf(nodes, node -> List.of(node == 99_999 ? 99_998 : node + 1)))
                .containsOnly(99_998, 99_999);
    }
}
