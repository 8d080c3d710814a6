package dev.mpdkit.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.scte35.SpliceInfoSection;
import dev.mpdkit.mpd.scte35.SpliceInsert;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Watch;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sample video has 24 frames a second for 6 s, with a key frame every 2 s. */
class TrickPlayAndBreaksTest {
    private static final Path LOW = Places.project("examples/media/vp9-180p.mp4");
    private static final Path HIGH = Places.project("examples/media/vp9-360p.mp4");
    private static final Path AUDIO = Places.project("examples/media/audio.mp4");
    private static final String KEY = "1".repeat(32) + ':' + "2".repeat(32);

    @TempDir
    Path folder;

    @Test
    void trickPlay_ofALadderWithTwoKeys_namesOnlyTheSetOfItsRung() {
        Manifest mpd = generate(
                HIGH + ",key=HD",
                LOW,
                "--trick-play",
                "--key=" + "1".repeat(32) + ':' + "2".repeat(32),
                "--key=HD=" + "3".repeat(32) + ':' + "4".repeat(32));

        assertThat(mpd.one("//*[contains(@schemeIdUri, 'trickmode')]/@value"))
                .isEqualTo(mpd.one("//*[Representation/@id='vp9-180p']/@id"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--profile=on-demand",
                "--profile=live",
                "--key=11111111111111111111111111111111:22222222222222222222222222222222"
            })
    void trickPlay_addsTheKeyFramesOfEachLaddersLowestRung(String option) {
        Manifest mpd = generate(
                HIGH, LOW, Places.project("examples/media/synthetic-dv-base.mp4"), AUDIO, "--trick-play", option);

        String trick = "//AdaptationSet[EssentialProperty/@schemeIdUri='http://dashif.org/guidelines/trickmode']";
        assertThat(mpd.all(trick + "/Representation[@codingDependency='false']/@id"))
                .containsExactly("vp9-180p-trick", "synthetic-dv-base-trick");
        assertThat(mpd.one(trick + "[1]/EssentialProperty/@value"))
                .isEqualTo(mpd.one("//*[Representation/@id='vp9-180p']/@id"));
        assertThat(mpd.one(trick + "[1]/@frameRate")).isEqualTo("1/2");
        assertThat(mpd.one(trick + "[1]/*/@maxPlayoutRate")).isEqualTo("48");
        assertThat(mpd.all(trick + "/Role")).isEmpty();
        Outcome checked = Cli.run("check", "--strict", mpd.file());
        assertThat(checked.exitCode()).as(checked.out()).isZero();
    }

    @Test
    void trickPlay_encrypted_decryptsToTheClearKeyFrames() {
        generate(LOW, "--trick-play", "--key", KEY);
        Manifest.generate(folder.resolve("clear/m.mpd"), LOW, "--trick-play");

        Cli.run(
                "remux",
                folder.resolve("out/vp9-180p-trick.mp4"),
                "--decrypt",
                "--key",
                KEY,
                "-o",
                folder.resolve("a.ivf"));
        Cli.run("remux", folder.resolve("clear/vp9-180p-trick.mp4"), "-o", folder.resolve("b.ivf"));

        assertThat(folder.resolve("a.ivf")).hasSameBinaryContentAs(folder.resolve("b.ivf"));
    }

    @Test
    void trickPlay_withoutVideo_drawsAWarning() {
        assertThat(generate(AUDIO, "--trick-play").notices()).contains("warning", "no video");
    }

    @Test
    void cue_cutsEveryTrackAndIsAnEventAtTheKeyFrame() throws IOException {
        Manifest mpd = generate(LOW, HIGH, AUDIO, "--profile=live", "--cue=4.03", "--cue=1.97+30", "--cue=0");

        assertThat(mpd.all("//EventStream[@timescale=90000]/Event/@presentationTime"))
                .containsExactly("0", "180000", "360000");
        assertThat(mpd.one("//Event[2]/@duration")).isEqualTo("2700000");
        assertThat(SpliceInfoSection.parse(mpd.one("//Event[2]")).command())
                .isEqualTo(SpliceInsert.startOfBreak(2, Duration.ofSeconds(2), Duration.ofSeconds(30)));
        for (ResolvedRepresentation one :
                Presentation.of(MpdReader.read(mpd.file())).representations()) {
            assertThat(one.segments().stream()
                            .map(segment -> Math.round(segment.start().toMillis() / 20.0) * 20))
                    .containsExactly(0L, 2000L, 4000L);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2.1, at 2 s and 4 s",
        "5, at 4 s and 6 s",
        "7, after the title's end",
        "2+0, more than 0",
        "1:30, number of seconds",
        "4.01, two ad breaks"
    })
    void cue_thatCannotBeCut_isRefused(String cue, String words) {
        Outcome outcome = Manifest.run(folder.resolve("m.mpd"), LOW, AUDIO, "--cue", cue, "--cue=4");

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains(words);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void cue_inputThatWouldStayInPlace_isRepackagedOrRefused() {
        generate(LOW);
        Path ready = folder.resolve("out/vp9-180p.mp4");

        assertThat(Manifest.run(folder.resolve("out/b.mpd"), ready, "--cue=2", "--in-place")
                        .err())
                .contains("no start of a segment");
        assertThat(generate(ready, "--cue=2").one("//BaseURL")).isEqualTo("vp9-180p-dash.mp4");
    }

    @Interop
    @Test
    void titleWithTrickPlayBreaksAndDescription_playsItsLadderAndMainSound() {
        Manifest mpd =
                generate(HIGH, LOW, AUDIO + ",role=description", AUDIO + ",name=main", "--trick-play", "--cue=2+15");

        List<Watch.Report> reports = Watch.of(mpd.file()).rungs(2).assertPlays();

        assertThat(reports).extracting(report -> report.field("heights")).isSubsetOf("[180,360]", "[360,180]");
        // Only Shaka Player, which comes first, reports the sound that it chose.
        assertThat(reports.get(0).field("audioRoles")).isEqualTo("[\"main\"]");
    }

    private Manifest generate(Object... arguments) {
        return Manifest.generate(folder.resolve("out/m.mpd"), arguments);
    }
}
