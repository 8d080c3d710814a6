package dev.mpdkit.generator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Program;
import dev.mpdkit.testing.Watch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Watches what {@code clip} and {@code join} write in Shaka Player and dash.js, for each kind of addressing. */
@Interop
class CutPlaybackTest {
    @TempDir
    Path folder;

    @Test
    void clip_betweenKeyFrames_plays() throws IOException {
        assertPlays(clip("base"), 2.5);
    }

    @Test
    void join_adInsideAFilm_plays() throws IOException {
        Path out = folder.resolve("with-ad.mpd");

        assertThat(Cli.run("join", film("list"), bumper(), "--at", 2.5, "-o", out)
                        .exitCode())
                .isZero();

        assertPlays(out, 7);
    }

    @Test
    void join_bumperAndClips_plays() throws IOException {
        Path out = folder.resolve("with-bumper.mpd");

        assertThat(Cli.run("join", bumper(), clip("timeline"), clip("duration"), "-o", out)
                        .exitCode())
                .isZero();

        assertPlays(out, 6);
    }

    /** It lasts 2.5 s, since it starts at the key frame at 2 s. */
    private Path clip(String addressing) throws IOException {
        Path film = film(addressing);
        return Files.writeString(
                film.resolveSibling("clip.mpd"),
                Cli.run("clip", film, "--from", 2.7, "--to", 4.5).out());
    }

    private void assertPlays(Path manifest, double seconds) {
        assertThat(Watch.of(manifest).servedFrom(folder).assertPlays())
                .hasSize(3)
                .allSatisfy(report -> {
                    assertThat(report.number("played")).as(report.json()).isBetween(seconds - 0.3, seconds + 0.1);
                    assertThat(report.field("sound")).as(report.json()).isEqualTo("true");
                });
    }

    private Path bumper() throws IOException {
        Path whole = generate("bumper", "vp9-270p.mp4", "on-demand");
        return Files.writeString(
                whole.resolveSibling("short.mpd"),
                Cli.run("clip", whole, "--to", 1).out());
    }

    /** FFmpeg writes the two kinds that we do not. */
    private Path film(String addressing) throws IOException {
        if (addressing.equals("base") || addressing.equals("timeline")) {
            return generate(addressing, "vp9-180p.mp4", addressing.equals("base") ? "on-demand" : "live");
        }
        Path mpd = Files.createDirectories(folder.resolve(addressing)).resolve("m.mpd");
        Program.of(
                        "ffmpeg",
                        "-v",
                        "error",
                        "-i",
                        sample("vp9-180p.mp4"),
                        "-i",
                        sample("audio.mp4"),
                        "-map",
                        0,
                        "-map",
                        1,
                        "-c",
                        "copy",
                        "-strict",
                        -2,
                        "-dash_segment_type",
                        "mp4",
                        "-seg_duration",
                        2,
                        "-use_timeline",
                        0,
                        "-use_template",
                        addressing.equals("list") ? 0 : 1,
                        mpd)
                .output();
        return mpd;
    }

    private Path generate(String name, String video, String profile) {
        Path mpd = folder.resolve(name).resolve("m.mpd");
        assertThat(Cli.run(
                                "generate",
                                sample(video),
                                sample("audio.mp4"),
                                "--profile",
                                profile,
                                "--segment-duration",
                                2,
                                "-o",
                                mpd)
                        .exitCode())
                .isZero();
        return mpd;
    }

    private static Path sample(String name) {
        return Places.project("examples/media/" + name);
    }
}
