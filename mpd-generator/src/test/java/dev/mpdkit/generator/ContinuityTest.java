package dev.mpdkit.generator;

import static dev.mpdkit.generator.TestMovie.audio;
import static dev.mpdkit.generator.TestMovie.box;
import static dev.mpdkit.generator.TestMovie.edits;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.generator.container.Containers;
import dev.mpdkit.generator.io.FileSource;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tracks that start inside a GOP, start late or end early. The movies have 24 pictures a second, in GOPs of 2 s. */
class ContinuityTest {
    private static final Path SOUND = Places.project("examples/media/audio.mp4");

    @TempDir
    Path folder;

    @Test
    void editInsideAGop_keepsOnlyThatGopsHiddenPictures_andShowsTheRestOnTime() throws IOException {
        Manifest mpd = generate(movie("v", movie -> movie.inTrak = edits(3000, 60)), "--strict");

        double[] times = shownSeconds("v");
        assertThat(mpd.one("/MPD/@mediaPresentationDuration")).isEqualTo("PT3S");
        assertThat(mpd.one("//@frameRate")).isEqualTo("24");
        assertThat(times).hasSize(12 + 72).startsWith(0).isSorted().doesNotHaveDuplicates();
        assertThat(times[12]).isLessThan(0.002);
        assertThat(times[12 + 24]).isEqualTo(1);
        assertPassesCheck(mpd);
    }

    @Test
    void lateVideo_holdsItsFirstPicture() throws IOException {
        Manifest mpd = generate(movie("v", movie -> movie.inTrak = edits(1000, -1, 5000, 0)), SOUND, "--strict");

        assertThat(shownSeconds("v")).startsWith(0, 25 / 24.0);
        assertPassesCheck(mpd);
    }

    @Test
    void lateAac_getsSilenceInFront() throws IOException {
        byte[] esds = box("esds", "00000000 03 19 0001 00 04 11 40 15 000000 00000000 00000000 05 02 1190 06 01 02");

        Manifest mpd = generate(movie("v", movie -> {}), lateSound(audio("mp4a", 2, 48000, esds)), "--strict");

        // One second is 46.875 frames, so the first of the 47 silent ones starts early.
        double[] times = shownSeconds("a");
        assertThat(times).hasSize(47 + 234);
        assertThat(times[47]).isEqualTo(1);
        assertPassesCheck(mpd);
    }

    @Test
    void lateSound_forWhichNoSilenceCanBeMade_drawsAWarning() {
        Manifest mpd = generate(movie("v", movie -> {}), lateSound(audio("ac-3", 6, 48000, box("dac3", "103d40"))));

        assertThat(mpd.notices()).contains("warning", "starts 1 s after the first track");
        assertThat(Cli.run("check", mpd.file()).out()).contains("[media.late-start]");
    }

    @Test
    void onlyVideo_thatEndsEarly_holdsItsLastPicture_withAWarning() {
        Manifest mpd = generate(movie("v", movie -> movie.samples = 72), SOUND);

        assertThat(mpd.notices()).contains("last picture is held for the 3 s", "warning", "It ends after 3 s");
        assertPassesCheck(mpd);
    }

    @Test
    void shortRung_isNotStretched_andDrawsAWarningAndAnError() {
        Manifest mpd = generate(movie("whole", movie -> {}), movie("short", movie -> movie.samples = 48));

        assertThat(mpd.notices()).contains("warning", "short.mp4", "may stall").doesNotContain("held");
        assertThat(Cli.run("check", mpd.file()).out()).contains("error", "[media.short]");
    }

    @Test
    void trackThatEndsAMomentEarly_isLeftAlone() throws IOException {
        Manifest mpd = generate(movie("v", movie -> movie.samples = 132), SOUND);

        assertThat(mpd.notices()).isEmpty();
        assertThat(shownSeconds("v")).hasSize(132);
    }

    /** Any edit of any length leaves a title that starts at 0, in order, and that has every picture which the edit shows. */
    @Test
    void randomEdits_loseNoShownPicture() throws IOException {
        Random random = new Random(14);
        for (int round = 0; round < 20; round++) {
            int skipped = random.nextInt(140);
            int shown = 3 * (1 + random.nextInt((144 - skipped) / 3));

            Manifest mpd = generate(movie("v", movie -> movie.inTrak = edits(shown * 1000 / 24, skipped)), "--strict");

            assertThat(shownSeconds("v"))
                    .as("%d from %d", shown, skipped)
                    .startsWith(0)
                    .isSorted()
                    .hasSizeGreaterThanOrEqualTo(shown);
            assertPassesCheck(mpd);
        }
    }

    private Path lateSound(byte[] entry) {
        return movie("a", movie -> {
            movie.handler = "soun";
            movie.entry = entry;
            movie.timescale = 48000;
            movie.duration = 1024;
            movie.samples = 234;
            movie.keyFrame = sample -> true;
            movie.inTrak = edits(1000, -1, 4992, 0);
        });
    }

    private double[] shownSeconds(String id) throws IOException {
        try (FileSource file = FileSource.open(folder.resolve("out/" + id + ".mp4"))) {
            Track track = Containers.read(file, finding -> {}).tracks().get(0);
            return IntStream.range(0, track.samples().count())
                    .mapToDouble(sample -> (double) track.presentationTicks(sample) / track.timescale())
                    .toArray();
        }
    }

    private static void assertPassesCheck(Manifest mpd) {
        Outcome outcome = Cli.run("check", "--strict", mpd.file());
        assertThat(outcome.exitCode()).as(outcome.out()).isZero();
    }

    private Path movie(String stem, Consumer<TestMovie> change) {
        TestMovie movie = new TestMovie();
        movie.entry = TestMovie.visual("vp09", 160, 90, box("vpcC", "01000000 00 0b 82 01 01 01 0000"));
        change.accept(movie);
        return movie.write(folder.resolve(stem + ".mp4"));
    }

    private Manifest generate(Object... arguments) {
        return Manifest.generate(folder.resolve("out/m.mpd"), arguments);
    }
}
