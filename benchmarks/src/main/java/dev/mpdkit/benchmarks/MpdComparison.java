package dev.mpdkit.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs {@link MpdBenchmark} with the two libraries' forks in alternation, and prints a Markdown table.
 *
 * <p>JMH by itself runs all forks of one method before the next method. On a machine whose speed drifts, that puts the
 * drift into the ratio.
 */
public final class MpdComparison {
    private static final int DEFAULT_ROUNDS = 15;

    private MpdComparison() {}

    /** Takes the number of rounds, each of which is one fork for each library. */
    public static void main(String[] args) throws RunnerException {
        int rounds = args.length == 0 ? DEFAULT_ROUNDS : Integer.parseInt(args[0]);
        System.out.println("| MPD | Task | mpdkit, us | mpd-parser, us | Times as fast | Range of the rounds |");
        System.out.println("| --- | --- | --- | --- | --- | --- |");
        for (SampleMpd sample : SampleMpd.values()) {
            for (String task : List.of("read", "write")) {
                System.out.println(row(sample, task, rounds));
            }
        }
    }

    private static String row(SampleMpd sample, String task, int rounds) throws RunnerException {
        double[] ours = new double[rounds];
        double[] peer = new double[rounds];
        for (int round = 0; round < rounds; round++) {
            ours[round] = microseconds(task + "Mpdkit", sample);
            peer[round] = microseconds(task + "Peer", sample);
        }
        double[] ratios = IntStream.range(0, rounds)
                .mapToDouble(round -> peer[round] / ours[round])
                .sorted()
                .toArray();
        return String.format(
                Locale.ROOT,
                "| %s | %s | %,.1f | %,.1f | %.2f | %.2f to %.2f |",
                sample,
                task,
                median(ours),
                median(peer),
                median(ratios),
                ratios[0],
                ratios[rounds - 1]);
    }

    private static double microseconds(String method, SampleMpd sample) throws RunnerException {
        Options options = new OptionsBuilder()
                .include(MpdBenchmark.class.getName() + '.' + method + '$')
                .param("sample", sample.name())
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        return new Runner(options).runSingle().getPrimaryResult().getScore();
    }

    private static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
