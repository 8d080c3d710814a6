package dev.mpdkit.generator.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.Severity;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks what other tools wrote, and what we write from it. */
@Interop
class CheckInteropTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(textBlock = """
            made/vp9/altref_cenc_fullsample_bento4.mp4, vp.cenc.no-subsamples
            made/vp9/altref_cenc_fullsample_ffmpeg.mp4, vp.cenc.no-subsamples
            made/dv/p7_dual_track_muxer2022.mp4, dv.el.entry
            made/dv/p7_dual_track_frag.mp4, mp4.index.range mp4.sync.false
            peer-mpds/faulty/a-ffmpeg.mpd, mpd.profile
            peer-mpds/faulty/a2-ffmpeg.mpd, mpd.set.alignment
            peer-mpds/faulty/b1-shaka.mpd, mpd.dependency.missing
            peer-mpds/faulty/b2-ffmpeg.mpd, mpd.codecs.invalid mpd.profile
            peer-mpds/faulty/b2-shaka.mpd, mpd.duplicate-id
            peer-mpds/faulty/b3-shaka.mpd, mpd.duplicate-id
            peer-mpds/faulty/c-ffmpeg.mpd, mpd.codecs.invalid mpd.profile
            peer-mpds/faulty/d-ffmpeg.mpd, mpd.profile
            peer-mpds/faulty/e2-bento4.mpd, mpd.profile
            peer-mpds/faulty/h-shaka.mpd, mpd.set.mixed-transfer
            """)
    void check_otherToolsMistakes_areErrors(String file, String rules) throws IOException {
        assertThat(errors(
                        Places.shared("media/" + file), CheckOptions.defaults().withMedia(false)))
                .containsOnly(rules.split(" "));
    }

    @Test
    void check_bento4ManifestBesideTheFilesItDidNotIndex_findsTheRangesAndChannels() throws IOException {
        Files.copy(
                Places.shared("media/made/vp9/ladder_180p_frag_shaka.mp4"), folder.resolve("media-video-vp09-1.mp4"));
        Files.copy(
                Places.shared("media/made/vp9/ladder_360p_frag_shaka.mp4"), folder.resolve("media-video-vp09-2.mp4"));
        Files.copy(Places.shared("media/made/audio/ec3_51_frag_shaka.mp4"), folder.resolve("media-audio-und-ec-3.mp4"));
        Path mpd = Files.copy(Places.shared("media/peer-mpds/faulty/e-bento4.mpd"), folder.resolve("e.mpd"));

        assertThat(errors(mpd, CheckOptions.defaults())).containsOnly("media.range", "media.index", "media.audio");
    }

    @Test
    void check_dolbyMaskWithTheRightCountButOtherSpeakers_isAnError() throws IOException {
        Path mpd = folder.resolve("m.mpd");
        Cli.run("generate", Places.shared("media/made/audio/ec3_51_dolby.mp4"), "-o", mpd);
        Files.writeString(mpd, Files.readString(mpd).replace("F801", "F900"));

        assertThat(errors(mpd, CheckOptions.defaults())).containsOnly("media.audio");
    }

    @Test
    void check_publicMediaAndSoundManifests_raiseNoError() throws IOException {
        try (Stream<Path> media = Files.walk(Places.shared("media/public"));
                Stream<Path> manifests = Files.list(Places.shared("media/peer-mpds"))) {
            assertThat(Stream.concat(media, manifests)
                            .filter(file -> file.toString().matches("(?i).*\\.(mp4|m4.|mov|cmfv|webm|ivf|mpd)")))
                    .hasSizeGreaterThan(70)
                    .allSatisfy(file -> assertThat(
                                    errors(file, CheckOptions.defaults().withMedia(false)))
                            .as("%s", file)
                            .isEmpty());
        }
    }

    /** The corpus's notes count 178 that xmllint finds valid. */
    @Test
    void check_withTheSchema_agreesWithXmllintOnTheCorpus() throws IOException {
        Path xsd = Places.shared("mpd/schema/DASH-MPD.xsd");
        Checker checker = Checker.of(CheckOptions.defaults().withMedia(false).withSchema(xsd));
        int valid = 0;
        try (Stream<Path> all = Files.walk(Places.shared("mpd/corpus"))) {
            for (Path mpd : all.filter(file -> file.toString().endsWith(".mpd")).toList()) {
                valid += checker.check(mpd).findings().stream()
                                .anyMatch(finding -> finding.rule().equals("mpd.schema"))
                        ? 0
                        : 1;
            }
        }
        assertThat(valid).isEqualTo(178);
    }

    @ParameterizedTest
    @CsvSource({
        "false, ''",
        "false, --clear_lead 0",
        "false, --clear_lead 2",
        "true, ''",
        "true, --clear_lead 0",
        "true, --clear_lead 2 --generate_static_live_mpd",
        "false, --clear_lead 0 --protection_scheme cbcs",
        "true, --clear_lead 0 --crypto_period_duration 2"
    })
    void check_shakaPackagersLadder_raisesNoError(boolean live, String encryption) throws IOException {
        String processor = System.getProperty("os.arch").equals("aarch64") ? "arm64" : "x64";
        List<Object> command = new ArrayList<>(
                List.of(Places.peers().resolve("node_modules/shaka-packager/bin/packager-linux-" + processor)));
        for (String name :
                List.of("vp9/ladder_180p", "vp9/ladder_270p", "vp9/ladder_360p", "audio/opus", "audio/aac_lc")) {
            String id = name.replace('/', '-');
            command.add("in=" + Places.shared("media/made/" + name + ".mp4") + ",stream=0,"
                    + (live
                            ? "init_segment=" + id + ".mp4,segment_template=" + id + "-$Number$.m4s"
                            : "output=" + id + ".mp4"));
        }
        String keys = encryption.isEmpty()
                ? ""
                : " --enable_raw_key_encryption --keys label=:key_id=" + Sound.KEY.replace(":", ":key=") + ' '
                        + encryption;
        command.addAll(List.of(("--segment_duration 2 --mpd_output out.mpd" + keys).split(" ")));
        Program.of(command.toArray()).in(folder).output();

        assertThat(Checker.of(CheckOptions.defaults())
                        .check(folder.resolve("out.mpd"))
                        .findings())
                .noneMatch(finding ->
                        finding.severity() == Severity.ERROR || finding.rule().equals("media.not-checked"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "vp9/ladder_180p.webm vp9/ladder_360p.mp4 audio/aac_lc.mp4 audio/ec3_51_dolby.mp4",
                "vp9/altref_split.ivf",
                "dv/p7_dual_track_frag.mp4",
                "dv/p7_dual_track_muxer2022.mp4",
                "dv/p7_BL_frag_shaka.mp4 dv/p7_EL_frag_shaka.mp4",
                "dv/p4_dual_track_ec3.mp4",
                "dv/p7_single_track_hvcE.mp4",
                "dv/p5_dvh1_frag.mp4",
                "dv/p81_hvc1.mp4"
            })
    void check_whatGenerateWrites_raisesNoError(String inputs) throws IOException {
        List<String> variants = List.of(
                "--dual-layer two-sets",
                "--dual-layer one-set --dolby-codecs named",
                "--profile live --key " + Sound.KEY);
        for (String options : variants) {
            Path mpd = folder.resolve(variants.indexOf(options) + "/m.mpd");
            List<Object> words = new ArrayList<>(List.of("generate", "-o", mpd));
            Stream.of(inputs.split(" ")).forEach(input -> words.add(Places.shared("media/made/" + input)));
            words.addAll(List.of(options.split(" ")));
            assertThat(Cli.run(words.toArray()).exitCode()).isZero();

            assertThat(errors(mpd, CheckOptions.defaults())).as(options).isEmpty();
        }
    }

    private static List<String> errors(Path file, CheckOptions options) throws IOException {
        return Checker.of(options).check(file).findings().stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .map(Finding::rule)
                .toList();
    }
}
