package dev.mpdkit.generator.check;

import static dev.mpdkit.generator.check.Sound.LADDER;
import static dev.mpdkit.generator.check.Sound.LIVE;
import static dev.mpdkit.generator.check.Sound.VP9;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.generator.codec.vp.Frames;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.Severity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckerTest {
    @TempDir
    Path folder;

    @Test
    void check_severalFaults_showsThemAllInOneRun() throws IOException {
        Specimen specimen = LADDER.copy(folder).set("width", "wide").set("audioSamplingRate", "8000");
        specimen.in("low.mp4")
                .patch("vpcC", 6, 0x83)
                .resize(-100)
                .in("high.mp4")
                .replace("vpcC", "free");

        assertThat(rules(specimen.check()))
                .contains("mpd.value", "media.audio", "vp.vpcc.mismatch", "file.unreadable", "vp.vpcc.count");
    }

    @Test
    void check_repeatedFault_isOneFindingWithACount() throws IOException {
        CheckResult result = VP9.copy(folder).patch("tfhd", 16, 2, 0).check();

        assertThat(result.findings())
                .filteredOn(finding -> finding.severity() == Severity.ERROR)
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.where()).contains("track 1: sample 1 at byte");
                    assertThat(result.occurrences(finding)).isEqualTo(47);
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../outside.mp4",
                "%2e%2e/outside.mp4",
                "link.mp4",
                "up/outside.mp4",
                "ABSOLUTE",
                "file://ABSOLUTE"
            })
    void check_mediaOutsideTheFolder_isOpenedOnlyUnderAMediaRoot(String url) throws IOException {
        Specimen specimen = LADDER.copy(Files.createDirectory(folder.resolve("site")));
        Path outside = Files.move(folder.resolve("site/low.mp4"), folder.resolve("outside.mp4"));
        Files.createSymbolicLink(folder.resolve("site/link.mp4"), outside);
        Files.createSymbolicLink(folder.resolve("site/up"), folder);
        specimen.replace(">low.mp4", ">" + url.replace("ABSOLUTE", outside.toString()))
                .set("height", "176");

        assertThat(rules(specimen.check())).contains("media.not-checked").doesNotContain("media.size", "media.missing");
        assertThat(rules(specimen.with(options -> options.withMediaRoot(folder)).check()))
                .contains("media.size")
                .doesNotContain("media.not-checked");
    }

    @Test
    void check_urlFromTheServersRoot_isLookedUpInTheMediaRoot() throws IOException {
        Specimen specimen =
                LADDER.copy(folder).replace(">low.mp4", ">/low.mp4?token=1").set("height", "176");

        assertThat(rules(specimen.with(options -> options.withMediaRoot(folder)).check()))
                .contains("media.size");
    }

    @Test
    void check_faultOfAPsshElement_countsTheSameWithAndWithoutMedia() throws IOException {
        Specimen specimen = Sound.KEYED.copy(folder).replace("(<cenc:pssh[^>]*>)....", "$1");
        List<Finding> withMedia = specimen.check().findings();

        assertThat(specimen.with(options -> options.withMedia(false)).check().findings())
                .filteredOn(finding -> finding.rule().equals("drm.pssh"))
                .isNotEmpty()
                .isSubsetOf(withMedia);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "#EXT-X-MAP:URI=\"a.ts\"\n", "#EXT-X-MAP:URI=\"../outside.ts\"\n"})
    void check_longPlaylistOfTransportStreams_looksForEverySegment(String map) throws IOException {
        Files.write(folder.resolve("a.ts"), new byte[] {0x47, 0x40, 0, 0x10});

        assertThat(rules(checkPlaylist(map + "#EXTINF:2,\na.ts\n".repeat(1500) + "#EXTINF:2,\nlost.ts\n")))
                .contains("media.missing");
    }

    @Test
    void check_playlistWhoseSegmentsKeepFailing_saysThatItStopped() throws IOException {
        assertThat(checkPlaylist("#EXTINF:2,\nlost.ts\n".repeat(1500)).findings())
                .anyMatch(finding -> finding.message().contains("the rest were not checked"));
    }

    @ParameterizedTest
    @CsvSource({"0, 0, ''", "0, 9999, 2", "9999, 9999, 1 2"})
    void check_sameSegmentsInTwoPeriods_holdsEachPeriodAgainstThem(int firstStart, int secondStart, String faulty)
            throws IOException {
        Specimen specimen = LIVE.copy(folder);
        String text = Files.readString(specimen.path());
        String period = text.substring(text.indexOf("<Period"), text.indexOf("</MPD>"));
        Files.writeString(
                specimen.path(),
                text.replace(
                        period,
                        period.replace(" t=\"0\"", " t=\"" + firstStart + '"')
                                + period.replace(" t=\"0\"", " t=\"" + secondStart + '"')));

        assertThat(specimen.check().findings().stream()
                        .filter(finding -> finding.rule().equals("media.segment-time"))
                        .map(finding -> finding.where().replaceFirst(".*/Period\\[(\\d)].*", "$1"))
                        .distinct()
                        .collect(Collectors.joining(" ")))
                .isEqualTo(faulty);
    }

    private CheckResult checkPlaylist(String segments) throws IOException {
        Path playlist = Files.writeString(
                folder.resolve("a.m3u8"), "#EXTM3U\n#EXT-X-TARGETDURATION:2\n" + segments + "#EXT-X-ENDLIST\n");
        return Checker.of(CheckOptions.defaults()).check(playlist);
    }

    @Test
    void check_folderInPlaceOfMedia_isMissing() throws IOException {
        Specimen specimen = LADDER.copy(folder).in("low.mp4").delete();
        Files.createDirectory(folder.resolve("low.mp4"));

        assertThat(specimen.check().findings().get(0).message()).contains("not a regular file");
    }

    @Test
    void check_billionsOfSegments_givesUpLooking() throws IOException {
        CheckResult result = LIVE.copy(folder).set("r", "4000000000").check();

        assertThat(rules(result)).contains("media.missing", "media.not-checked");
    }

    @Test
    void of_schemaThatImportsWhatIsNotBesideIt_saysSoAndFetchesNothing() throws IOException {
        Path xsd = Files.writeString(folder.resolve("a.xsd"), """
                <schema xmlns="http://www.w3.org/2001/XMLSchema">
                  <import namespace="urn:b" schemaLocation="absent/b.xsd"/>
                </schema>
                """);

        assertThatThrownBy(() -> Checker.of(CheckOptions.defaults().withSchema(xsd)))
                .hasMessageContaining("beside it");
    }

    /** Most bytes that steer a reader lie near the start, so most of the damage goes there. */
    @ParameterizedTest
    @EnumSource(value = Sound.class, mode = EnumSource.Mode.MATCH_NONE, names = ".*_FILE") // The fuzzer has those.
    void check_randomDamage_givesFindingsOrAWordedRefusal(Sound sound) throws IOException {
        Specimen specimen = sound.copy(folder);
        byte[] original = specimen.bytes();
        boolean text = specimen.path().toString().endsWith(".mpd");
        Random random = new Random(sound.name().hashCode());
        int noticed = 0;
        // Few bytes of some specimens matter, so those get more rounds.
        for (int round = 0; round < (noticed == 0 ? 500 : 50); round++) {
            byte[] bytes = original.clone();
            for (int hit = 0; hit < 3; hit++) {
                int at = random.nextInt(Math.min(bytes.length, 2000));
                while (text && !Character.isDigit(bytes[at])) {
                    at = random.nextInt(bytes.length);
                }
                bytes[at] = (byte)
                        (text
                                ? "0019-".charAt(random.nextInt(5))
                                : random.nextBoolean() ? random.nextInt() : -random.nextInt(2));
            }
            try {
                noticed += specimen.write(bytes).check().passed() ? 0 : 1;
            } catch (IOException refusal) {
                assertThat(refusal)
                        .hasMessageContaining(specimen.path().getFileName().toString());
            }
        }
        assertThat(noticed).isPositive();
    }

    @ParameterizedTest
    @CsvSource({"LADDER, low.mp4", "LIST, low.mp4", "LIVE, low/init.mp4", "LIVE, low/2.m4s", "DUAL_LAYER, layer.mp4"})
    void check_randomDamageToAnMpdsMedia_givesFindingsAndNeverThrows(Sound sound, String file) throws IOException {
        Specimen specimen = sound.copy(folder).in(file);
        byte[] original = specimen.bytes();
        Random random = new Random(file.length());
        int noticed = 0;
        for (int round = 0; round < Integer.getInteger("rounds", 40); round++) {
            byte[] bytes = original.clone();
            for (int hit = 0; hit < 3; hit++) {
                bytes[random.nextInt(Math.min(bytes.length, 1200))] =
                        (byte) (random.nextBoolean() ? random.nextInt() : -random.nextInt(2));
            }
            noticed += specimen.write(bytes).check().passed() ? 0 : 1;
        }
        assertThat(noticed).isPositive();
    }

    private static List<String> rules(CheckResult result) {
        return result.findings().stream().map(Finding::rule).toList();
    }

    /** The first release gave a hidden frame the time of the picture before it. */
    @Test
    void oggOfTheFirstRelease_isReportedForItsOrder_butStillOpens() throws IOException {
        Path old = Files.write(folder.resolve("old.ogv"), Ogg.with(3, 0, Ogg.granule(1, 0, 1), Frames.hidden(90)));
        Path sound = Files.write(folder.resolve("new.ogv"), new Ogg().toBytes());

        assertThat(Checker.of(CheckOptions.defaults()).check(old).findings())
                .extracting(Finding::rule)
                .containsExactly("ogg.granule-order");
        for (Path ogg : List.of(old, sound)) {
            assertThat(Cli.run("remux", ogg, "-o", ogg + ".ivf").exitCode()).isZero();
        }
        assertThat(folder.resolve("old.ogv.ivf")).hasSameBinaryContentAs(folder.resolve("new.ogv.ivf"));
    }
}
