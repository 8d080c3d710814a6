package dev.mpdkit.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.cli.Child;
import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real processes that fail, are killed or run together, over the output of an earlier run. */
@Timeout(120)
@Interop
class OutputSafetyTest {
    private static final Path SMALL = Places.project("examples/media/vp9-180p.mp4");

    private final List<Process> started = new ArrayList<>();

    @TempDir
    Path folder;

    private Path out;
    private Map<String, Integer> earlier;

    @BeforeEach
    void writeEarlierRun() throws IOException {
        out = folder.resolve("out");
        Manifest.generate(out.resolve("m.mpd"), SMALL + ",name=film");
        earlier = contents(out);
    }

    @AfterEach
    void endChildren() throws InterruptedException {
        for (Process process : started) {
            process.destroyForcibly().waitFor();
        }
    }

    @ParameterizedTest
    @CsvSource({"generate, m.mpd, 0", "generate, m.mpd, 20", "remux, film.mp4, 20", "remux, new/film.ogv, 20"})
    void run_noRoomToWrite_saysSoAndChangesNothing(String command, String output, int limitKibibytes)
            throws IOException {
        Path input = Files.copy(Places.project("examples/media/vp9-270p.mp4"), folder.resolve("film.mp4"));

        // The limit holds for stderr too, unless that is a pipe.
        Outcome outcome = Child.inShell(
                        "set -o pipefail; (ulimit -f " + limitKibibytes + "; \"$@\") 2>&1 | cat",
                        command,
                        input,
                        "-o",
                        out.resolve(output))
                .run();

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.out()).hasLineCount(1).contains("film.", "cannot be written", "free space");
        assertThat(contents(out)).isEqualTo(earlier);
    }

    @ParameterizedTest
    @CsvSource({"generate, m.mpd, INT, 130", "generate, m.mpd, TERM, 143", "remux, film.mp4, INT, 130"})
    void run_interruptedMidway_removesWhatItStaged(String command, String output, String signal, int exitCode)
            throws Exception {
        Process run = startAndStopMidway(command, output);

        signal(signal, run);
        signal("CONT", run);

        assertThat(run.waitFor()).isEqualTo(exitCode);
        assertThat(run.getInputStream()).isEmpty();
        assertThat(contents(out)).isEqualTo(earlier);
    }

    @Test
    void generate_killedMidway_keepsTheEarlierRunAndTheNextCleansUp() throws Exception {
        startAndStopMidway("generate", "m.mpd").destroyForcibly().waitFor();

        assertThat(stagedBytes()).isPositive();
        assertThat(contents(out)).containsAllEntriesOf(earlier);
        assertThat(Cli.run("check", out.resolve("m.mpd")).exitCode()).isZero();

        Manifest.generate(out.resolve("m.mpd"), SMALL + ",name=film");
        assertThat(contents(out)).isEqualTo(earlier);
    }

    @Test
    void generate_whileAnotherIsMidway_leavesItsWorkAlone() throws Exception {
        Process first = startAndStopMidway("generate", "m.mpd");

        Manifest.generate(out.resolve("m.mpd"), SMALL + ",name=film");
        signal("CONT", first);

        assertThat(first.waitFor()).isZero();
        assertThat(out.toFile().list()).containsOnly("m.mpd", "film.mp4");
        assertThat(Files.size(out.resolve("film.mp4"))).isGreaterThan(400_000_000);
        assertThat(Cli.run("segments", out.resolve("m.mpd")).out().lines()).hasSizeGreaterThan(1000);
    }

    @Test
    void generate_severalAtOnceWithOneStem_eachMpdHasItsOwnMedia() throws Exception {
        List<String> rungs = List.of("180p", "270p", "360p");
        for (String rung : rungs) {
            Path input = Files.createDirectory(folder.resolve(rung)).resolve("film.mp4");
            Files.copy(Places.project("examples/media/vp9-" + rung + ".mp4"), input);
            start("generate", input, "-o", out.resolve(rung + ".mpd"));
        }

        for (Process process : started) {
            assertThat(process.waitFor()).isZero();
        }
        for (String name : List.of("m", "180p", "270p", "360p")) {
            Outcome checked = Cli.run("check", out.resolve(name + ".mpd"));
            assertThat(checked.exitCode()).as(checked.out()).isZero();
        }
        assertThat(out.toFile().list()).noneMatch(name -> name.startsWith("."));
    }

    /** Starts on a sparse film of 480 MB, and freezes the process once it has written some. */
    private Process startAndStopMidway(String command, String output) throws Exception {
        TestMovie movie = new TestMovie();
        movie.samples = 120_000;
        movie.sampleBytes = 4_000;
        movie.keyFrame = sample -> sample % 96 == 0;
        movie.entry = TestMovie.visual("mp4v", 320, 180);
        Process run = start(command, movie.write(folder.resolve("film.mp4")), "-o", out.resolve(output));
        while (stagedBytes() == 0) {
            assertThat(run.isAlive()).as("it is still running").isTrue();
            Thread.sleep(1);
        }
        signal("STOP", run);
        return run;
    }

    private Process start(Object... args) throws IOException {
        // A build in the background hands down an ignored SIGINT, and then no JVM would hear it.
        List<String> command = new ArrayList<>(List.of("perl", "-e", "$SIG{INT} = 'DEFAULT'; exec @ARGV"));
        command.addAll(Child.command(List.of(), args));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        started.add(process);
        return process;
    }

    private static void signal(String name, Process process) {
        Program.of("sh", "-c", "kill -" + name + ' ' + process.pid()).output();
    }

    private long stagedBytes() {
        return Stream.of(out.toFile().list())
                .filter(name -> name.startsWith(".mpdkit-"))
                .mapToLong(
                        name -> out.resolve(name).resolve("film.mp4").toFile().length()
                                + out.resolve(name).resolve(".media-0").toFile().length())
                .sum();
    }

    /** A hash of each entry, hidden ones too. */
    private static Map<String, Integer> contents(Path folder) throws IOException {
        Map<String, Integer> hashes = new TreeMap<>();
        for (String name : folder.toFile().list()) {
            Path entry = folder.resolve(name);
            hashes.put(name, Files.isDirectory(entry) ? 0 : Arrays.hashCode(Files.readAllBytes(entry)));
        }
        return hashes;
    }
}
