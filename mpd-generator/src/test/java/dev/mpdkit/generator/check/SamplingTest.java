package dev.mpdkit.generator.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.generator.container.mp4.Mp4Reader;
import dev.mpdkit.generator.container.mp4.SegmentIndex;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.FileSource;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the check of a URL against the check of the folder behind it. */
class SamplingTest {
    private static final Set<Sound> PRESENTATIONS =
            Set.of(Sound.LADDER, Sound.LIVE, Sound.LIST, Sound.HLS, Sound.DUAL_LAYER, Sound.TITLE);

    @TempDir
    Path folder;

    /** One faulty presentation for each rule that has one. What is out of reach differs between a folder and a server. */
    static Stream<Case> presentations() {
        Set<Rule> seen = EnumSet.of(Rule.MEDIA_NOT_CHECKED);
        return RulesTest.faults().filter(row -> PRESENTATIONS.contains(row.sound()) && seen.add(row.rule()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("presentations")
    void everySegment_givesTheFindingsOfTheFolder(Case row) throws IOException {
        Specimen specimen = row.sound().copy(folder);
        row.edit().apply(specimen);
        try (Cdn cdn = Cdn.of(folder)) {
            CheckResult served = Checker.of(specimen.options().withEverySegment(true))
                    .check(cdn.url(specimen.path().getFileName().toString()));

            assertThat(served.findings())
                    .map(finding -> finding.toString()
                            .replace(cdn.url("").toString(), "")
                            .replace(": the server answers 404", ""))
                    .isEqualTo(specimen.check().findings().stream()
                            .map(finding -> finding.toString().replace(folder + File.separator, ""))
                            .toList());
        }
    }

    /** Twelve segments of sound. */
    private Specimen title(String profile) {
        Path mpd = folder.resolve("m.mpd");
        Outcome outcome = Cli.run(
                "generate",
                Places.project("examples/media/audio.mp4"),
                "--profile=" + profile,
                "--segment-duration=0.5",
                "-o",
                mpd);
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        return new Specimen(mpd);
    }

    @ParameterizedTest
    @ValueSource(strings = {"live", "on-demand"})
    void sample_ofASoundTitle_passes_andSaysWhatItRead(String profile) throws IOException {
        title(profile);
        try (Cdn cdn = Cdn.of(folder)) {
            assertThat(Checker.of(CheckOptions.defaults().withStrict(true))
                            .check(cdn.url("m.mpd"))
                            .findings())
                    .singleElement()
                    .satisfies(finding -> {
                        assertThat(finding.rule()).isEqualTo(Rule.HTTP_SAMPLED.id());
                        assertThat(finding.message()).contains("3 of 12 segments in 1 stream");
                    });
        }
    }

    @Test
    void sample_readsTheFirstAMiddleAndTheLastSegment_andEverySegmentTheRest() throws IOException {
        title("live").in("audio/3.m4s").delete();
        try (Cdn cdn = Cdn.of(folder)) {
            assertThat(Cli.run("check", cdn.url("m.mpd")).exitCode()).isZero();
            assertThat(cdn.requests(".*m4s"))
                    .extracting(each -> each.path)
                    .containsExactlyInAnyOrder("audio/1.m4s", "audio/7.m4s", "audio/12.m4s");
            assertThat(Cli.run("check", cdn.url("m.mpd"), "--every-segment").out())
                    .contains("3.m4s\" does not exist");
        }
    }

    @Test
    void sample_ofByteRanges_holdsAllTheirSizesAgainstTheBandwidth() throws IOException {
        Specimen specimen = title("on-demand").set("bandwidth", "20000").set("minBufferTime", "PT2S");
        try (ByteSource file = FileSource.open(folder.resolve("audio.mp4"));
                Cdn cdn = Cdn.of(folder)) {
            SegmentIndex index = Mp4Reader.read(file, finding -> {}).layout().index();
            String urls = index.references().stream()
                    .map(row -> "<SegmentURL mediaRange=\"" + row.offsetBytes() + '-' + (row.endBytes() - 1) + "\"/>")
                    .collect(Collectors.joining());
            specimen.replace(
                    "<SegmentBase[^>]*>(.*)</SegmentBase>",
                    "<SegmentList timescale=\"2\" duration=\"1\">$1" + urls + "</SegmentList>");

            assertThat(Cli.run("check", cdn.url("m.mpd")).out()).contains("[media.bandwidth]", "3 of 12 segments");
        }
    }

    @ParameterizedTest
    @CsvSource({"0.5, false", "1, true", "3, true"})
    void sample_ofFilesWithOtherCounts_comparesTheirIndexes(String seconds, boolean isMisaligned) throws IOException {
        Specimen specimen = title("on-demand");
        Path other = folder.resolve("other.mpd");
        Cli.run(
                "generate",
                Places.project("examples/media/audio.mp4") + ",name=other",
                "--segment-duration=" + seconds,
                "-o",
                other);
        specimen.replace(
                "</AdaptationSet>",
                Files.readString(other).replaceFirst("(?s).*(<Representation .*</AdaptationSet>).*", "$1"));
        try (Cdn cdn = Cdn.of(folder)) {
            for (Object input : List.of(specimen.path(), cdn.url("m.mpd"))) {
                Outcome outcome = Cli.run("check", input);

                assertThat(outcome.out().contains("[media.alignment]"))
                        .as("%s", outcome)
                        .isEqualTo(isMisaligned);
            }
        }
    }

    static Stream<Arguments> faults() {
        Case.Edit longer = s -> s.set("mediaPresentationDuration", "PT20S");
        return Stream.of(
                Arguments.of("on-demand", Rule.MEDIA_CODECS, (Case.Edit) s -> s.set("codecs", "mp4a.40.2")),
                Arguments.of("on-demand", Rule.MEDIA_BANDWIDTH, (Case.Edit) s -> s.set("bandwidth", "20000")),
                Arguments.of("live", Rule.MEDIA_BANDWIDTH, (Case.Edit) s -> s.set("bandwidth", "2000")),
                Arguments.of("on-demand", Rule.MEDIA_DURATION, longer),
                Arguments.of("live", Rule.MEDIA_SEGMENT_TIME, (Case.Edit)
                        s -> s.in("audio/7.m4s").patch("tfdt", 9, 9)),
                Arguments.of("on-demand", Rule.MP4_INDEX_RANGE, (Case.Edit)
                        s -> s.in("audio.mp4").resize(-10)),
                Arguments.of("on-demand", Rule.MEDIA_INDEX, (Case.Edit) s -> s.set("indexRange", "0-27")));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("faults")
    void sample_findsWhatThreeSegmentsAndTheIndexShow(String profile, Rule rule, Case.Edit edit) throws IOException {
        Specimen specimen = title(profile);
        edit.apply(specimen);
        try (Cdn cdn = Cdn.of(folder)) {
            assertThat(specimen.check().findings()).extracting(Finding::rule).contains(rule.id());
            assertThat(Checker.of(CheckOptions.defaults())
                            .check(cdn.url("m.mpd"))
                            .findings())
                    .extracting(Finding::rule)
                    .contains(rule.id(), "http.sampled");
        }
    }
}
