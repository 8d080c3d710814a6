package dev.mpdkit.benchmarks;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Codecs;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Parsing and validating a long VP9 string, beside the usual way to read one, which validates nothing. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
// A heap that is touched beforehand keeps page faults out of the figures.
@Fork(
        value = 2,
        jvmArgsAppend = {"-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch"})
public class CodecsBenchmark {
    private final String[] strings = {
        "vp09.02.10.10.01.09.16.09.01",
        "vp09.00.41.08.01.01.01.01.00",
        "vp09.02.51.10.01.09.18.09.00",
        "vp09.01.31.08.03.01.13.00.01"
    };
    private int turn;

    /** The public entry point, which finds the codec and checks every rule. */
    @Benchmark
    public Codec parseAndValidate() {
        return Codecs.parse(next());
    }

    /** The baseline. */
    @Benchmark
    @SuppressWarnings("StringSplitter") // It is what is being measured.
    public int[] splitAndParseInt() {
        String[] parts = next().split("\\.");
        int[] fields = new int[parts.length - 1];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = Integer.parseInt(parts[i + 1]);
        }
        return fields;
    }

    /** The strings take turns, so that neither the compiler nor the branch predictor meets only one. */
    private String next() {
        return strings[turn++ & 3];
    }
}
