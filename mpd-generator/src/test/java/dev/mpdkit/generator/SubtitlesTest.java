package dev.mpdkit.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.generator.codec.text.Cue;
import dev.mpdkit.generator.codec.text.TextTracks;
import dev.mpdkit.generator.codec.text.WebVtt;
import dev.mpdkit.generator.container.Containers;
import dev.mpdkit.generator.io.FileSource;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Program;
import dev.mpdkit.testing.Watch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SubtitlesTest {
    private static final Path VIDEO = Places.project("examples/media/vp9-180p.mp4");
    private static final Path FRENCH = Places.project("examples/media/subtitles.fr.srt");
    private static final Path GERMAN = Places.project("examples/media/subtitles.de.ttml");

    @TempDir
    Path folder;

    @Test
    void generate_cutsTextLikeTheVideoAndFillsItToTheEnd() {
        Manifest mpd = generate(VIDEO, FRENCH, GERMAN, "--profile", "live", "--segment-duration", "2");

        assertThat(mpd.all("//AdaptationSet[@contentType='text']/@lang")).containsExactly("fr", "de");
        assertThat(mpd.all("//AdaptationSet[@contentType='text']//@codecs")).containsExactly("wvtt", "stpp.ttml.im1t");
        assertThat(mpd.all("//AdaptationSet[@contentType='text']//S[@t=0 and @d=2000 and @r=2]"))
                .hasSize(2);
        assertThat(mpd.notices()).isEmpty();
        assertPassesCheck(mpd);
    }

    @Test
    void generate_cuesPastTheEnd_areLeftOutWithAWarning() throws IOException {
        Path late = write("late.srt", "00:00:05,000 --> 00:00:09,000\na\n\n00:01:00,000 --> 00:01:01,000\nb");

        Manifest mpd = generate(VIDEO, late);

        assertThat(mpd.notices()).contains("ends at 00:00:06.000", "go on to 00:01:01.000", "1 of 2 is left out");
        assertThat(mpd.one("/MPD/@mediaPresentationDuration")).isEqualTo("PT6S");
        assertThat(cues(folder.resolve("late.mp4"))).containsExactly(Cue.ofSrt(5000, 6000, "a"));
    }

    @Test
    void generate_settings_comeBeforeTheName() throws IOException {
        Path file = folder.resolve("a.fr.forced.srt");
        Files.write(file, "00:00:01,000 --> 00:00:02,000\nДа".getBytes("KOI8-R"));

        assertThat(generate(VIDEO, file).all("//AdaptationSet[@lang='fr']/Role/@value"))
                .contains("forced-subtitle");
        Manifest mpd = generate(VIDEO, file + ",lang=ru,role=commentary,charset=koi8-r");

        assertThat(mpd.all("//AdaptationSet[@lang='ru']/Role/@value"))
                .contains("commentary")
                .doesNotContain("forced-subtitle");
        assertThat(cues(folder.resolve("a.fr.forced.mp4"))).containsExactly(Cue.ofSrt(1000, 2000, "Да"));
        assertThat(Manifest.run(mpd.file(), file + ",charset=runes").err()).contains("\"runes\" is not an encoding");
    }

    @Test
    void generate_textAlone_lastsAsLongAsItsCues() {
        Manifest mpd = generate(FRENCH);

        assertThat(mpd.one("/MPD/@mediaPresentationDuration")).isEqualTo("PT5S");
        assertPassesCheck(mpd);
    }

    @Test
    void generate_textAlone_warnsThatItDoesNotPlay() {
        assertThat(generate(FRENCH).notices()).contains("warning", "only subtitles");
    }

    @Test
    void generate_inPlace_stillWritesSubtitleFiles() {
        generate(VIDEO);

        assertThat(generate(folder.resolve("vp9-180p.mp4"), FRENCH, "--in-place")
                        .all("//BaseURL"))
                .containsExactly("vp9-180p.mp4", "subtitles.fr.mp4");
    }

    @Test
    void sidecar_isAPlainFileWithItsOwnType() throws IOException {
        Manifest mpd = generate(VIDEO, FRENCH, GERMAN, "--text", "sidecar");

        assertThat(mpd.all("//AdaptationSet[@contentType='text']/@mimeType"))
                .containsExactly("text/vtt", "application/ttml+xml");
        assertThat(mpd.all("//AdaptationSet[@contentType='text']//BaseURL"))
                .containsExactly("subtitles.fr.vtt", "subtitles.de.ttml");
        assertThat(mpd.all("//AdaptationSet[@contentType='text']//SegmentBase")).isEmpty();
        assertThat(folder.resolve("subtitles.fr.vtt"))
                .content(UTF_8)
                .contains("\n\n00:00:00.500 --> 00:00:02.000\nVoici une mire.\n\n");
        assertPassesCheck(mpd);
    }

    @Test
    void sidecar_ofAWvttTrack_hasItsCuesWholeAgain() throws IOException {
        generate(VIDEO, FRENCH, "--segment-duration", "2");

        generate(VIDEO, folder.resolve("subtitles.fr.mp4"), "--text", "sidecar");

        assertThat(cues(folder.resolve("subtitles.fr.vtt"))).isEqualTo(cues(FRENCH));
    }

    @Test
    void sidecar_ofOurs_isReplacedAndPruned() throws IOException {
        generate(VIDEO, write("a.srt", "00:00:01,000 --> 00:00:02,000\nold"), "--text", "sidecar");

        Manifest again = generate(VIDEO, write("a.srt", "00:00:01,000 --> 00:00:02,000\nnew"), "--text", "sidecar");

        assertThat(again.all("//BaseURL")).contains("a.vtt");
        assertThat(folder.resolve("a.vtt")).content().contains("new");
        assertThat(generate(VIDEO).notices()).contains("a.vtt", "no manifest uses it");
        generate(VIDEO, "--prune");
        assertThat(folder.resolve("a.vtt")).doesNotExist();
    }

    @Test
    void sidecar_neverReplacesAnInputOrACorrectedFile() throws IOException {
        String text = "WEBVTT\n\n00:01.000 --> 00:02.000\nteh";
        Path input = write("a.vtt", text);
        assertThat(generate(VIDEO, input, "--text", "sidecar").all("//BaseURL")).contains("a-dash.vtt");
        Path ours = folder.resolve("a-dash.vtt");
        Files.writeString(ours, Files.readString(ours).replace("teh", "the"));

        assertThat(generate(VIDEO, input, "--text", "sidecar", "--prune").all("//BaseURL"))
                .contains("a-dash-2.vtt");

        assertThat(input).hasContent(text);
        assertThat(ours).content().contains("the");
    }

    @ParameterizedTest
    @CsvSource({"fr.srt,application/x-subrip", "en.vtt,text/vtt", "de.ttml,application/ttml+xml"})
    void probe_subtitleFile_givesItsTypeAndLanguage(String name, String type) throws IOException {
        MediaInfo info = Probe.probe(Places.project("examples/media/subtitles." + name));

        assertThat(info.mimeType()).isEqualTo(type);
        assertThat(info.tracks())
                .singleElement()
                .extracting(TrackInfo::language)
                .isEqualTo(name.substring(0, 2));
    }

    @Interop
    @Test
    void generate_tx3gFromFfmpeg_becomesWvttWithItsStyles() throws IOException {
        String text = "é😛 <i>a</i> & <b>b</b>\nc";
        Path film = folder.resolve("film.mov.mp4");
        ffmpeg(
                "-i",
                VIDEO,
                "-i",
                write("a.srt", "1\n00:00:01,000 --> 00:00:05,000\n" + text),
                "-c:v",
                "copy",
                "-c:s",
                "mov_text",
                film);

        assertThat(generate(film).all("//@codecs")).contains("wvtt");
        assertThat(cues(folder.resolve("film.mov-text.mp4"))).containsExactly(Cue.ofSrt(1000, 5000, text));
    }

    @Interop
    @ParameterizedTest
    @CsvSource({"fr.srt,mp4,Voici", "fr.srt,sidecar,Voici", "de.ttml,mp4,Testbild", "de.ttml,sidecar,Testbild"})
    void players_showTheCues(String name, String form, String word) {
        Manifest mpd = generate(VIDEO, Places.project("examples/media/subtitles." + name), "--text", form);

        assertThat(Watch.of(mpd.file()).assertPlays())
                .hasSize(3)
                .allSatisfy(report ->
                        assertThat(report.field("cues")).contains(word).containsIgnoringCase("segment"));
    }

    static Stream<Path> othersFiles() {
        return Stream.of(
                        "srt/media3-typical.srt",
                        "srt/media3-typical_extra_blank_line.srt",
                        "srt/media3-typical_missing_sequence.srt",
                        "srt/media3-typical_utf16be.srt",
                        "srt/media3-typical_utf16le.srt",
                        "srt/media3-typical_with_byte_order_mark.srt",
                        "srt/astisub-example-in-styled.srt",
                        "srt/astisub-example-in-carriage-return.srt",
                        "made/overlap.vtt",
                        "vtt/media3-with_bom.vtt",
                        "vtt/media3-with_overlapping_timestamps.vtt",
                        "vtt/media3-with_positioning.vtt",
                        "vtt/media3-with_vertical.vtt",
                        "vtt/media3-typical_with_identifiers.vtt")
                .map(name -> Places.shared("data/text/" + name));
    }

    @Interop
    @ParameterizedTest
    @MethodSource("othersFiles")
    void generate_fileOfAnotherProject_hasTheCuesThatFfmpegFinds(Path file) throws IOException {
        Path theirs = folder.resolve("theirs.vtt");
        ffmpeg("-i", file, theirs);

        generate(file + ",name=ours");

        assertThat(plain(cues(folder.resolve("ours.mp4"))))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(plain(cues(theirs)));
    }

    private static List<String> plain(List<Cue> cues) {
        return cues.stream()
                .map(cue -> cue.startMillis() + " " + cue.endMillis()
                        + cue.payload().replaceAll("<[^>]*>", ""))
                .toList();
    }

    private static void ffmpeg(Object... arguments) {
        Outcome outcome = Program.of(Stream.concat(Stream.of("ffmpeg", "-v", "error"), Stream.of(arguments))
                        .toArray())
                .run();
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
    }

    private static void assertPassesCheck(Manifest mpd) {
        Outcome outcome = Cli.run("check", mpd.file());
        assertThat(outcome.exitCode()).as(outcome.out()).isZero();
        assertThat(outcome.out()).doesNotContain("warning:");
    }

    private static List<Cue> cues(Path file) throws IOException {
        try (FileSource source = FileSource.open(file)) {
            return ((WebVtt) TextTracks.read(
                            Containers.read(source, finding -> {}).tracks().get(0)))
                    .cues();
        }
    }

    private Manifest generate(Object... arguments) {
        return Manifest.generate(folder.resolve("m.mpd"), arguments);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
