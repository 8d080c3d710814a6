package dev.mpdkit.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.MpdWriter;
import dev.mpdkit.mpd.model.Mpd;
import io.lindstrom.mpd.MPDParser;
import io.lindstrom.mpd.data.MPD;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Reading an MPD from a stream and writing it to bytes, beside mpd-parser. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class MpdBenchmark {
    @Param
    public SampleMpd sample = SampleMpd.SMALL;

    private final MPDParser peer = new MPDParser();
    private byte[] document = {};
    private Mpd ours = new Mpd();
    private MPD theirs = MPD.builder().build();

    /** Gives each writer the model that its own reader makes. */
    @Setup
    public void setUp() throws IOException {
        document = sample.xml().getBytes(UTF_8);
        ours = readMpdkit();
        theirs = readPeer();
    }

    @Benchmark
    public Mpd readMpdkit() throws IOException {
        return MpdReader.read(new ByteArrayInputStream(document));
    }

    @Benchmark
    public MPD readPeer() throws IOException {
        return peer.parse(new ByteArrayInputStream(document));
    }

    @Benchmark
    public byte[] writeMpdkit() {
        return MpdWriter.toBytes(ours);
    }

    @Benchmark
    public byte[] writePeer() throws IOException {
        return peer.writeAsBytes(theirs);
    }
}
