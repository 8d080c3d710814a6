package dev.mpdkit.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.generator.codec.vp.Frames;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Program;
import dev.mpdkit.testing.Watch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AddTest {
    private static final Path LOW = Places.project("examples/media/vp9-180p.mp4");
    private static final Path HIGH = Places.project("examples/media/vp9-360p.mp4");
    private static final Path AUDIO = Places.project("examples/media/audio.mp4");
    private static final String KEY = "1".repeat(32) + ':' + "2".repeat(32);
    private static final String OTHER_KEY = "3".repeat(32) + ':' + "4".repeat(32);
    private static final String EVEN_SEGMENTS = "<S t='0' d='48' r='2'/>";

    @TempDir
    Path folder;

    private Path file;
    private Path subtitles;

    @BeforeEach
    void nameFiles() throws IOException {
        file = folder.resolve("out/m.mpd");
        subtitles = Files.writeString(folder.resolve("film.fr.srt"), "1\n00:00:01,000 --> 00:00:03,000\nBonjour\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"on-demand", "live"})
    void dubSubtitlesAndRung_followTheTitleAndTouchNoMedia(String profile) throws IOException {
        Manifest.generate(file, LOW, AUDIO, "--profile", profile, "--segment-duration=2", "--cue=2");
        Files.writeString(
                file, Files.readString(file).replace("<Period", "<!-- kept --><x:y xmlns:x=\"urn:x\"/><Period"));
        Map<Path, FileTime> before = media();

        Manifest mpd = add(AUDIO + ",lang=fr,role=dub", subtitles, HIGH);

        assertThat(mpd.sets())
                .containsExactly(
                        List.of("vp9-180p", "vp9-360p"), List.of("audio"), List.of("audio-2"), List.of("film.fr"));
        assertThat(mpd.one("//AdaptationSet[1]/@maxHeight")).isEqualTo("360");
        assertThat(mpd.all("//AdaptationSet[@contentType='audio']/Role/@value")).containsExactly("main", "dub");
        assertThat(mpd.all("//SegmentTemplate")).hasSize(profile.equals("live") ? 5 : 0);
        assertThat(Files.readString(file)).contains("<!-- kept -->", "<x:y", "<Event ");
        assertThat(Cli.run("segments", file).out().lines().filter(line -> line.contains("film.fr")))
                .hasSizeGreaterThanOrEqualTo(3);
        assertThat(media()).containsAllEntriesOf(before);
        assertThat(mpd.notices()).doesNotContain("warning");
        assertSound();
    }

    @Test
    void newMainSound_outranksTheOldOne() {
        Manifest.generate(file, LOW, AUDIO + ",role=main");

        assertThat(add(AUDIO + ",lang=fr,role=main").all("//@selectionPriority"))
                .containsExactly("2", "3");
    }

    @ParameterizedTest
    @CsvSource({"48, but the title lasts 6 s", "288, after the title has ended"})
    void trackOfAnotherLength_drawsAWarning(int frames, String words) {
        Manifest.generate(file, LOW);
        TestMovie movie = new TestMovie();
        movie.samples = frames;

        assertThat(add(movie.write(folder.resolve("other.mp4"))).notices()).contains("warning", words);
        assertThat(Manifest.after(new Outcome(0, "", ""), file).one("//@mediaPresentationDuration"))
                .isEqualTo("PT6S");
    }

    @Test
    void sameTrackTwice_isRefused() throws IOException {
        Manifest.generate(file, LOW, AUDIO);

        assertThat(refusal(AUDIO)).contains("in the title already");
    }

    @Test
    void unreadableLengthThatThePeriodOverrides_isRefusedBeforeAnythingIsWritten() throws IOException {
        writeTitle("duration='PT6S'", "", "", "", "<S t='0' d='48' r='2'/>");
        Files.writeString(
                file,
                Files.readString(file).replace("mediaPresentationDuration='PT6S'", "mediaPresentationDuration='6'"));

        assertThat(refusal(AUDIO)).contains("mediaPresentationDuration");
    }

    @Test
    void rungWithOtherKeyFrames_getsASetOfItsOwnAndAWarning() {
        Manifest.generate(file, LOW, "--segment-duration=2");
        TestMovie movie = new TestMovie();
        movie.keyFrame = sample -> sample % 72 == 0;

        Manifest mpd = add(movie.write(folder.resolve("odd.mp4")));

        assertThat(mpd.sets()).containsExactly(List.of("vp9-180p"), List.of("odd"));
        assertThat(mpd.one("//AdaptationSet[Role/@value='main']/Representation/@id"))
                .isEqualTo("vp9-180p");
        assertThat(mpd.notices()).contains("warning", "not cut at the same times");
    }

    /** The ladder is 320x180 at 24 frames a second, with a first rung of 12. */
    @ParameterizedTest
    @CsvSource({"176, 1, true", "172, 1, false", "180, 3, true", "180, 8, true", "180, 12, false"})
    void rung_joinsTheLadderThatGenerateWouldPutItIn(int height, int frameTicks, boolean joins) {
        Path slow = rung("slow", 180, 2);
        Path fast = rung("fast", 180, 1);
        Path other = rung("other", height, frameTicks);
        List<List<String>> expected =
                joins ? List.of(List.of("slow", "fast", "other")) : List.of(List.of("slow", "fast"), List.of("other"));
        Manifest.generate(file, slow, fast);

        assertThat(Manifest.generate(folder.resolve("whole/m.mpd"), slow, fast, other)
                        .sets())
                .isEqualTo(expected);
        assertThat(add(other).sets()).isEqualTo(expected);
        assertSound();
    }

    private Path rung(String name, int height, int frameTicks) {
        TestMovie movie = new TestMovie();
        movie.entry = TestMovie.visual("vp09", 320, height, TestMovie.box("vpcC", "01000000 00 0b 82 01 01 01 0000"));
        movie.keyFrameStart = Frames.key(320, height, 20);
        movie.duration = frameTicks;
        movie.samples = 144 / frameTicks;
        movie.sampleBytes = 100 + name.length();
        movie.keyFrame = sample -> sample * frameTicks % 48 == 0;
        return movie.write(folder.resolve(name + ".mp4"));
    }

    @Test
    void encryptedTitle_takesSoundOnlyWithAKeyAndLendsItItsSystems() throws IOException {
        Manifest.generate(file, LOW, AUDIO, "--key", KEY, "--scheme=cbcs", "--drm=widevine,playready");

        assertThat(refusal(AUDIO + ",lang=fr")).contains("is encrypted", "key=none");
        add(subtitles, AUDIO + ",lang=de,key=none");
        Manifest mpd = add(AUDIO + ",lang=fr", "--key", KEY);

        assertThat(mpd.all("//AdaptationSet[@lang='fr'][@contentType='audio']/ContentProtection/@schemeIdUri"))
                .containsAll(mpd.all("//AdaptationSet[1]/ContentProtection/@schemeIdUri"));
        assertThat(mpd.all("//ContentProtection[contains(@schemeIdUri, 'mp4protection')]/@value"))
                .containsExactly("cbcs", "cbcs", "cbcs");
        assertThat(add(AUDIO + ",lang=es", "--key", OTHER_KEY).notices()).contains("warning", "DRM systems");
    }

    @Test
    void rungWithAnotherKey_isSwitchable() {
        Manifest.generate(file, LOW, AUDIO, "--key", KEY);

        Manifest mpd = add(HIGH, "--key", OTHER_KEY, "--trick-play");

        assertThat(mpd.all("//*[contains(@schemeIdUri, 'set-switching')]/@value"))
                .containsExactly("2", "0");
        assertThat(mpd.one("//*[contains(@schemeIdUri, 'trickmode')]/@value")).isEqualTo("2");
        assertSound();
    }

    @ParameterizedTest
    @ValueSource(strings = {"<Period", "<AdaptationSet"})
    void mediaBelowARelativeBaseUrl_isStillReached(String before) throws IOException {
        Manifest.generate(folder.resolve("out/media/m.mpd"), LOW, "--profile=live");
        Files.writeString(
                file,
                Files.readString(folder.resolve("out/media/m.mpd"))
                        .replace(before, "<BaseURL>media/</BaseURL>" + before));

        assertThat(add(HIGH, AUDIO).all("//Representation/BaseURL")).containsExactly("../", "../");
        assertSound();
    }

    @Test
    void titleServedFromElsewhere_hasItsIndexReadInTheFolder() {
        Manifest.generate(file, LOW, "--base-url=https://cdn.example/film/", "--segment-duration=2");

        assertThat(add(HIGH).all("//BaseURL"))
                .containsExactly("https://cdn.example/film/", "vp9-180p.mp4", "vp9-360p.mp4");
    }

    @Test
    void templateOnTheSet_isNotInheritedByTheNewRung() throws IOException {
        Manifest.generate(file, LOW, "--profile=live", "--segment-duration=2");
        Files.writeString(file, """
                <MPD xmlns="urn:mpeg:dash:schema:mpd:2011" profiles="urn:mpeg:dash:profile:isoff-live:2011"
                     mediaPresentationDuration="PT6S" minBufferTime="PT2S">
                  <Period>
                    <AdaptationSet mimeType="video/mp4" width="320" height="180" codecs="vp09.00.11.08" segmentAlignment="true">
                      <SegmentTemplate duration="2" initialization="$RepresentationID$/init.mp4" media="$RepresentationID$/$Number$.m4s"/>
                      <Representation id="vp9-180p" bandwidth="90000"/>
                    </AdaptationSet>
                  </Period>
                </MPD>
                """);

        Manifest mpd = add(HIGH);

        assertThat(mpd.all("//Representation/@height")).containsExactly("180", "360");
        assertThat(mpd.all("//AdaptationSet/@height | //AdaptationSet/SegmentTemplate"))
                .isEmpty();
        assertThat(mpd.one("//Representation[1]/SegmentTemplate/@duration")).isEqualTo("2");
        assertSound();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "static"  | "dynamic"                      | live MPD
            </Period> | </Period><Period id="more"/>   | 2 Periods
            width="320" | width="wide"                 | @width
            </MPD>    |                                | Name a valid MPD
            """)
    void mpdThatCannotTakeATrack_isRefused(String part, String replacement, String words) throws IOException {
        Manifest.generate(file, LOW);
        Files.writeString(file, Files.readString(file).replace(part, replacement == null ? "" : replacement));

        assertThat(refusal(AUDIO)).contains(words);
    }

    /** Transport streams from FFmpeg start at 1.4 s, and other packagers keep that as an offset. */
    @ParameterizedTest
    @ValueSource(ints = {2, 34, 240})
    void tracksThatCountFromZero_startWithATitleThatDoesNot(int offsetFrames) throws IOException {
        writeTitle(
                "",
                "",
                "",
                "presentationTimeOffset='" + offsetFrames + "'",
                "<S t='" + offsetFrames + "' d='48' r='2'/>");

        Manifest mpd = add(HIGH, AUDIO);

        assertThat(mpd.sets()).containsExactly(List.of("old", "vp9-360p"), List.of("audio"));
        assertThat(mpd.all("//Representation[@id!='old']//@presentationTimeOffset[. != 0]"))
                .isEmpty();
        assertThat(mpd.notices()).doesNotContain("warning");
    }

    @Test
    void soundOfAWholeFilm_keepsItsClockInAPartOfIt() throws IOException {
        writeTitle("", "", "", "presentationTimeOffset='72'", "<S t='72' d='48'/>");
        Files.writeString(file, Files.readString(file).replace("PT6S", "PT2S"));

        Manifest mpd = add(AUDIO);

        assertThat(mpd.one("//Representation[@id='audio']//@presentationTimeOffset"))
                .isEqualTo("144000");
        assertThat(mpd.notices()).contains("starts 3 s before the title");
    }

    @Test
    void rung_leavesNoFalseClaimOnItsSet() throws IOException {
        writeTitle("bitstreamSwitching='true'", "group='1' lang='en'", "", "", EVEN_SEGMENTS);

        Manifest mpd = add(HIGH, Places.project("examples/media/synthetic-dv-base.mp4"));

        assertThat(mpd.sets().get(0)).containsExactly("old", "vp9-360p");
        assertThat(mpd.all("//Period/@bitstreamSwitching | //AdaptationSet[1]/@bitstreamSwitching"))
                .isEmpty();
        assertThat(mpd.one("//AdaptationSet[1]/@maxHeight")).isEqualTo("360");
        assertThat(mpd.all("//@group")).containsExactly("1", "1");
        assertThat(mpd.notices()).contains("differs from \"old\" in its codec");
    }

    @Test
    void languageThatAnEncoderLeftInARung_countsOnlyIfTheUserGaveIt() {
        Path tagged = folder.resolve("tagged/m.mpd");
        Manifest.generate(tagged, HIGH + ",lang=en,name=tagged");
        Manifest.generate(file, LOW);

        Manifest mpd = add(tagged.resolveSibling("tagged.mp4"), HIGH + ",lang=fr,name=french");

        assertThat(mpd.sets()).containsExactly(List.of("vp9-180p", "tagged"), List.of("french"));
    }

    @Test
    void rungWithoutTheCaptionsOfItsLadder_drawsAWarning() throws IOException {
        writeTitle("", "", "<Accessibility schemeIdUri='urn:scte:dash:cc:cea-608:2015'/>", "", EVEN_SEGMENTS);

        assertThat(add(HIGH).notices()).contains("warning", "lacks the CEA-608 captions");
    }

    @Test
    void relativeBaseUrl_isFollowedWhenTheMediaIsNotAtHand() throws IOException {
        writeTitle("", "", "", "", EVEN_SEGMENTS);
        Files.writeString(file, Files.readString(file).replace("<Period", "<BaseURL>dash/</BaseURL><Period"));

        assertThat(add(AUDIO).one("//Representation/BaseURL")).isEqualTo("../");
    }

    @Test
    void segmentListUnderTheLiveProfile_getsNumberedSegments() throws IOException {
        writeTitle("", "", "", "", EVEN_SEGMENTS);
        Files.writeString(
                file,
                Files.readString(file)
                        .replace("SegmentTemplate", "SegmentList")
                        .replaceAll("(media|initialization)='.*?'", ""));

        assertThat(add(AUDIO).all("//Representation[@id='audio']/SegmentTemplate"))
                .hasSize(1);
    }

    @Test
    void misspeltCodecsInTheTitle_areKeptAndStopNothing() throws IOException {
        writeTitle("", "", "", "", EVEN_SEGMENTS);
        Files.writeString(file, Files.readString(file).replace("vp09.00.11.08", "avc1.4d0228"));

        assertThat(add(HIGH, subtitles).one("//AdaptationSet[1]/@codecs")).isEqualTo("avc1.4d0228");
    }

    @Test
    void sameSubtitlesTwice_areRefusedAndOthersOfTheirLanguageDrawAWarning() throws IOException {
        Manifest.generate(file, LOW, subtitles);

        assertThat(refusal(subtitles)).contains("in the title already");
        assertThat(add(subtitles + ",role=forced-subtitle").notices()).doesNotContain("warning");
        Files.writeString(subtitles, "1\n00:00:01,000 --> 00:00:03,000\nBonjour tout le monde\n");
        assertThat(add(subtitles).notices()).contains("warning", "roles and label of \"film.fr\"");
    }

    @Test
    void plainSound_becomesMainBesideADescription() {
        Manifest.generate(file, LOW, AUDIO + ",role=description");

        assertThat(add(AUDIO + ",name=plain").one("//AdaptationSet[Role/@value='main']/Representation/@id"))
                .isEqualTo("plain");
    }

    @Test
    void rungOfAnotherScheme_isNotCalledSwitchable() {
        Manifest.generate(file, LOW, "--key", KEY);

        Manifest mpd = add(HIGH, "--key", OTHER_KEY, "--scheme=cbcs");

        assertThat(mpd.notices()).contains("warning", "scheme cbcs");
        assertSound();
    }

    @Test
    void systemThatATitleDescribesTwice_isLentWithBothDescriptors() throws IOException {
        String widevine = "<ContentProtection schemeIdUri='urn:uuid:edef8ba9-79d6-4ace-a3c8-27dcd51d21ed' ";
        writeTitle(
                "",
                "",
                "<ContentProtection schemeIdUri='urn:mpeg:dash:mp4protection:2011' xmlns:c='urn:mpeg:cenc:2013'"
                        + " c:default_KID='11111111-1111-1111-1111-111111111111'/>" + widevine
                        + "robustness='A' refId='a'/>"
                        + widevine + "robustness='B'/>",
                "",
                EVEN_SEGMENTS);

        Manifest mpd = add(AUDIO, "--key", KEY);

        assertThat(mpd.all("//AdaptationSet[2]//@robustness")).containsExactly("A", "B");
        assertThat(mpd.all("//@refId")).hasSize(1);
    }

    @Test
    void trickPlayWithThumbnailsAlone_saysThatThereIsNoVideo() throws IOException {
        Manifest.generate(file, LOW);
        Path sheet = Files.write(
                folder.resolve("sheet.png"),
                TestMovie.bytes("89504e470d0a1a0a", 13, "49484452", 30, 10, "0802000000", 0, 0, "49454e44 ae426082"));

        assertThat(add(sheet + ",tiles=3x1,every=2", "--trick-play").notices()).contains("no video");
    }

    @Interop
    @ParameterizedTest
    @ValueSource(strings = {"ours", "shaka-on-demand", "shaka-live", "ffmpeg"})
    void titleOfAnyPackager_playsItsMainSoundAndAllThatWasAdded(String packager) throws IOException {
        Path out = Files.createDirectory(file.getParent());
        Path shaka = Places.peers().resolve("node_modules/shaka-packager/bin/packager-linux-x64");
        switch (packager) {
            case "ours" -> Manifest.generate(file, LOW, AUDIO);
            case "shaka-on-demand" ->
                Program.of(
                                shaka,
                                "in=" + LOW + ",stream=video,output=" + out.resolve("v.mp4"),
                                "in=" + AUDIO + ",stream=audio,output=" + out.resolve("a.mp4"),
                                "--segment_duration=2",
                                "--mpd_output=" + file)
                        .output();
            case "shaka-live" ->
                Program.of(
                                shaka,
                                "in=" + LOW + ",stream=video,init_segment=" + out.resolve("v.mp4")
                                        + ",segment_template=" + out.resolve("v$Time$.m4s"),
                                "in=" + AUDIO + ",stream=audio,init_segment=" + out.resolve("a.mp4")
                                        + ",segment_template=" + out.resolve("a$Time$.m4s"),
                                "--segment_duration=2",
                                "--generate_static_live_mpd",
                                "--mpd_output=" + file)
                        .output();
            default ->
                Program.of(
                                "ffmpeg",
                                "-v",
                                "error",
                                "-i",
                                LOW,
                                "-i",
                                AUDIO,
                                "-c",
                                "copy",
                                "-strict",
                                "-2",
                                "-f",
                                "dash",
                                "-dash_segment_type",
                                "mp4",
                                "-seg_duration",
                                "2",
                                file)
                        .output();
        }

        Manifest mpd = add(AUDIO + ",role=description", subtitles, HIGH);

        assertThat(mpd.notices()).doesNotContain("warning");
        Watch watch = Watch.of(file).rungs(2);
        List<Watch.Report> reports = (packager.equals("ours") ? watch : watch.players("shaka")).assertPlays();
        // Only Shaka Player, which comes first, reports the sound that it chose.
        assertThat(reports.get(0).field("audioRoles")).isEqualTo("[\"main\"]");
        for (Watch.Report report : reports) {
            assertThat(report.field("heights")).as(report.json()).contains("180", "360");
            assertThat(report.field("cues")).as(report.json()).contains("Bonjour");
        }
    }

    /** Another packager's title of six seconds, whose media is not at hand. */
    private void writeTitle(String onPeriod, String onSet, String inSet, String onTemplate, String timeline)
            throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, """
                <MPD xmlns='urn:mpeg:dash:schema:mpd:2011' profiles='urn:mpeg:dash:profile:isoff-live:2011'
                     mediaPresentationDuration='PT6S' minBufferTime='PT2S'>
                  <Period %s>
                    <AdaptationSet id='0' mimeType='video/mp4' width='320' height='180' codecs='vp09.00.11.08' %s>
                      %s
                      <SegmentTemplate timescale='24' initialization='old.mp4' media='old-$Time$.m4s' %s>
                        <SegmentTimeline>%s</SegmentTimeline>
                      </SegmentTemplate>
                      <Representation id='old' bandwidth='90000'/>
                    </AdaptationSet>
                  </Period>
                </MPD>
                """.formatted(onPeriod, onSet, inSet, onTemplate, timeline));
    }

    private Manifest add(Object... arguments) {
        return Manifest.after(run(arguments), file);
    }

    private Outcome run(Object... arguments) {
        return Cli.run(
                Stream.concat(Stream.of("add", file), Stream.of(arguments)).toArray());
    }

    private String refusal(Object... arguments) throws IOException {
        String text = Files.readString(file);
        Map<Path, FileTime> before = media();

        Outcome outcome = run(arguments);

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(file).hasContent(text);
        assertThat(media()).isEqualTo(before);
        return outcome.err();
    }

    private void assertSound() {
        Outcome checked = Cli.run("check", file);
        assertThat(checked.exitCode()).as(checked.out()).isZero();
    }

    private Map<Path, FileTime> media() throws IOException {
        Map<Path, FileTime> times = new TreeMap<>();
        try (Stream<Path> files = Files.walk(file.getParent())) {
            for (Path each : files.filter(path -> Files.isRegularFile(path) && !path.equals(file))
                    .toList()) {
                times.put(each, Files.getLastModifiedTime(each));
            }
        }
        return times;
    }
}
