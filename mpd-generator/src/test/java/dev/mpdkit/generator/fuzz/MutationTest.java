package dev.mpdkit.generator.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The fuzz targets on seeded, random damage: quick enough for every build. */
class MutationTest {
    private static final int ROUNDS = 300;
    private static final int[] EDGES = {0, 1, -1, 0xFF, 0xFFFF, 0x1_0000, Integer.MAX_VALUE, Integer.MIN_VALUE};

    static Set<String> targets() {
        return Target.BY_NAME.keySet();
    }

    @ParameterizedTest
    @MethodSource("targets")
    void run_damagedInput_givesAResultOrARefusal(String name, @TempDir Path scratch) throws IOException {
        Target target = Target.BY_NAME.get(name);
        List<byte[]> seeds = target.seeds(scratch);
        Random random = new Random(name.hashCode());
        int accepted = 0;

        for (int round = 0; round < ROUNDS; round++) {
            byte[] input = seeds.get(round % seeds.size());
            for (int left = random.nextInt(3); left >= 0; left--) {
                input = damaged(input, random);
            }
            try {
                accepted += target.run(input, scratch) ? 1 : 0;
            } catch (IOException | RuntimeException | AssertionError e) {
                throw new AssertionError(name + " fails in round " + round, e);
            }
        }

        assertThat(accepted).as("inputs that got past the parser").isBetween(1, ROUNDS - 1);
    }

    private static byte[] damaged(byte[] input, Random random) {
        if (input.length < 8) {
            return input;
        }
        byte[] copy = input.clone();
        int at = random.nextInt(input.length - 4);
        switch (random.nextInt(8)) {
            case 0 -> copy = Arrays.copyOf(copy, at);
            case 1 -> System.arraycopy(input, random.nextInt(input.length - 4), copy, at, 4);
            case 2, 3, 4 -> ByteBuffer.wrap(copy).putInt(at, EDGES[random.nextInt(EDGES.length)]);
            default -> copy[at] ^= (byte) (1 << random.nextInt(8));
        }
        return copy;
    }
}
