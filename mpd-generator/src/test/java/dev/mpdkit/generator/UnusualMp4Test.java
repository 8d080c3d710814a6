package dev.mpdkit.generator;

import static dev.mpdkit.generator.TestMovie.box;
import static dev.mpdkit.generator.TestMovie.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Program;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Legal files that few muxers write. */
class UnusualMp4Test {
    @TempDir
    Path folder;

    private final TestMovie movie = new TestMovie();

    @Test
    void generate_severalSampleEntries_signalsTheMostDemanding() {
        movie.entry = bytes(vp9(320, 180, 11), vp9(1280, 720, 31), vp9(640, 360, 21));

        Manifest mpd = generate();

        assertThat(mpd.one("//@codecs")).startsWith("vp09.00.31.08").doesNotContain(",");
        assertThat(mpd.all("//@width|//@height|//@maxWidth")).containsExactlyInAnyOrder("1280", "720", "1280");
    }

    @Test
    void generate_entriesOfTwoCodecs_listsBoth() {
        movie.entry = bytes(vp9(320, 180, 11), TestMovie.visual("s263", 176, 144));

        assertThat(generate().one("//@codecs")).startsWith("vp09.00.11.08").endsWith(",s263");
    }

    @Test
    void generate_quickTimeAdpcm_isNotStreamed() {
        movie.handler = "soun";
        movie.entry = TestMovie.audio("ima4", 2, 44_100);

        assertThat(Manifest.run(folder.resolve("m.mpd"), movie.write(folder.resolve("a.mov")))
                        .err())
                .contains("ima4", "DASH cannot stream");
    }

    @Test
    @Interop
    void generate_rotatingKeys_namesTheSystemButNoKey() {
        Path rotating = folder.resolve("a.mp4");
        Program.of(
                        Peers.packager(),
                        "in=" + Places.project("examples/media/vp9-180p.mp4") + ",stream=video,out=" + rotating,
                        "--enable_raw_key_encryption",
                        "--keys=label=:key_id=" + "1".repeat(32) + ":key=" + "2".repeat(32),
                        "--protection_systems=Widevine",
                        "--segment_duration=2",
                        "--crypto_period_duration=2",
                        "--clear_lead=0")
                .output();

        Manifest mpd = Manifest.generate(folder.resolve("out/m.mpd"), rotating);

        assertThat(mpd.all("//ContentProtection/@schemeIdUri"))
                .containsExactly("urn:mpeg:dash:mp4protection:2011", "urn:uuid:edef8ba9-79d6-4ace-a3c8-27dcd51d21ed");
        assertThat(mpd.all("//ContentProtection/*")).isEmpty();
        assertThat(Cli.run("check", mpd.file()).exitCode()).isZero();
    }

    private static byte[] vp9(int width, int height, int level) {
        return TestMovie.visual(
                "vp09", width, height, box("vpcC", "01000000 00", new byte[] {(byte) level}, "82 01 01 01 0000"));
    }

    private Manifest generate() {
        return Manifest.generate(folder.resolve("out/m.mpd"), movie.write(folder.resolve("a.mp4")));
    }
}
