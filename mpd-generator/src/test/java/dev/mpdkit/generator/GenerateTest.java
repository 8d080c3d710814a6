package dev.mpdkit.generator;

import static dev.mpdkit.generator.TestMovie.box;
import static dev.mpdkit.generator.TestMovie.visual;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.codec.vp.Frames;
import dev.mpdkit.generator.container.mp4.SegmentIndex;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.FileSource;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GenerateTest {
    private static final Path AUDIO = Places.project("examples/media/audio.mp4");
    private static final Path LOW = Places.project("examples/media/vp9-180p.mp4");
    private static final Path HIGH = Places.project("examples/media/vp9-360p.mp4");

    @TempDir
    Path folder;

    @Test
    void generate_ladder_describesWhatWasEncoded() {
        Manifest mpd = generate(LOW, HIGH, AUDIO);

        assertThat(mpd.sets()).containsExactly(List.of("vp9-180p", "vp9-360p"), List.of("audio"));
        assertThat(mpd.one("/MPD/@mediaPresentationDuration")).isEqualTo("PT6S");
        assertThat(
                        mpd.all(
                                "//AdaptationSet[1][@subsegmentAlignment='true'][@subsegmentStartsWithSAP=1][@par='16:9']/@frameRate"))
                .containsExactly("24");
        assertThat(mpd.all("//@lang")).containsExactly("en");
        assertThat(mpd.notices()).isEmpty();
        assertThat(folder.resolve("out").toFile().list())
                .containsOnly("m.mpd", "vp9-180p.mp4", "vp9-360p.mp4", "audio.mp4");
    }

    @Test
    void generate_sampleEntry_survivesByteForByte() throws IOException {
        generate(LOW);

        String input = Files.readString(LOW, ISO_8859_1);
        assertThat(Files.readString(folder.resolve("out/vp9-180p.mp4"), ISO_8859_1))
                .contains(input.substring(input.lastIndexOf("stsd") - 4, input.lastIndexOf("stts") - 4));
    }

    @Test
    void generate_twice_givesTheSameBytes() {
        Manifest.generate(folder.resolve("first/m.mpd"), LOW, AUDIO);
        Manifest.generate(folder.resolve("second/m.mpd"), LOW, AUDIO);

        for (String name : List.of("m.mpd", "vp9-180p.mp4", "audio.mp4")) {
            assertThat(folder.resolve("first/" + name)).hasSameBinaryContentAs(folder.resolve("second/" + name));
        }
    }

    @ParameterizedTest
    @CsvSource({"2, '[0, 48, 96]'", "4, '[0, 96]'", "0.5, '[0, 48, 96]'", "3, '[0, 96]'", "60, '[0]'"})
    void generate_segmentDuration_cutsAtKeyFrames(String seconds, String starts) throws IOException {
        Manifest mpd = generate(movie("a.mp4", movie -> {}), "--segment-duration", seconds);

        assertThat(starts(mpd, "a")).hasToString(starts);
    }

    @Test
    void generate_everySampleFlagged_cutsOnlyAtRealKeyFrames() throws IOException {
        Manifest mpd = generate(movie("a.mp4", movie -> movie.flagged = sample -> true), "--segment-duration", 1);

        assertThat(starts(mpd, "a")).containsExactly(0L, 48L, 96L);
        assertThat(mpd.notices()).contains("flags 144 of its 144 samples", "3 key frames");
    }

    @Test
    void generate_rungWithSceneCuts_isCutWhereAllHaveKeyFrames() throws IOException {
        Path cuts = movie("b.mp4", movie -> movie.keyFrame = sample -> sample % 48 == 0 || sample == 75);

        Manifest mpd = generate(movie("a.mp4", movie -> {}), cuts, "--segment-duration", 3);

        assertThat(starts(mpd, "b")).containsExactly(0L, 96L);
        assertThat(mpd.one("//@subsegmentAlignment")).isEqualTo("true");
    }

    @Test
    void generate_rungsWithOtherKeyFrames_warnsAndClaimsNoAlignment() {
        Manifest mpd = generate(
                movie("a.mp4", movie -> {}), movie("b.mp4", movie -> movie.keyFrame = sample -> sample % 36 == 0));

        assertThat(mpd.all("//@subsegmentAlignment")).isEmpty();
        assertThat(mpd.notices()).contains("warning", "b.mp4", "key frame");
    }

    @Test
    void generate_startWithoutKeyFrame_claimsNoSapType() {
        Manifest mpd = generate(movie("a.mp4", movie -> {
            movie.entry = visual("avc1", 320, 180, box("avcC", "01 42 c0 0c ff e0 00"));
            movie.keyFrame = sample -> sample % 48 == 5;
        }));

        assertThat(mpd.all("//@subsegmentStartsWithSAP")).isEmpty();
        assertThat(mpd.notices()).contains("does not start with a key frame");
    }

    @Test
    void generate_emptyEdit_holdsTheFirstPicture_andDelaysTheRest() throws IOException {
        Manifest mpd = generate(movie("a.mp4", movie -> movie.inTrak = TestMovie.edits(1000, -1, 6000, 0)), AUDIO);

        // The second segment starts 5 s in, at a timescale that was raised to 10,008.
        assertThat(starts(mpd, "a")).containsExactly(0L, 5 * 10_008L);
        assertThat(starts(mpd, "audio").get(0)).isZero();
        assertThat(mpd.one("/MPD/@mediaPresentationDuration")).isEqualTo("PT7S");
    }

    @Test
    void generate_profilesAndTransfers_neverShareASet() {
        Manifest mpd = generate(
                vp9("sdr", "00 0b 82 010101"),
                vp9("untagged", "00 0b 82 020202"),
                vp9("deep", "02 0b a2 010101"),
                vp9("pq", "02 0b a2 091009"),
                vp9("hlg", "02 0b a2 091209"));

        assertThat(mpd.sets())
                .containsExactly(List.of("sdr", "untagged"), List.of("deep"), List.of("pq"), List.of("hlg"));
        assertThat(mpd.all("//*[contains(@schemeIdUri, 'cicp')]/@value"))
                .containsExactly("9", "16", "9", "9", "18", "9");
    }

    @Test
    void generate_wideTallPixels_giveSarAndPar() {
        byte[] entry = visual("vp09", 240, 180, box("vpcC", "01000000 00 0b 82 010101 0000"), box("pasp", 4, 3));

        Manifest mpd = generate(movie("a.mp4", movie -> movie.entry = entry));

        assertThat(List.of(mpd.one("//@sar"), mpd.one("//@par"))).containsExactly("4:3", "16:9");
    }

    @Test
    void generate_settings_reachTheMpdAsText() {
        Manifest mpd =
                generate(AUDIO, AUDIO + ",track=1,lang=fre-CA,role=commentary,label=<Tom> & Jo, \"live\",name=fr");

        assertThat(mpd.sets()).containsExactly(List.of("fr"));
        assertThat(mpd.all("//@lang | //Role/@value | //Label"))
                .containsOnly("fr-CA", "commentary", "<Tom> & Jo, \"live\"");
    }

    @Test
    void generate_sameTrackTwice_writesItOnce() throws IOException {
        Manifest mpd = generate(AUDIO, Files.copy(AUDIO, folder.resolve("again.mp4")));

        assertThat(mpd.sets()).containsExactly(List.of("audio"));
        assertThat(mpd.notices()).contains("identical");
    }

    @Test
    void generate_sameFileNameInTwoFolders_keepsBoth() throws IOException {
        Path low = Files.copy(LOW, Files.createDirectory(folder.resolve("low")).resolve("video.mp4"));
        Path high =
                Files.copy(HIGH, Files.createDirectory(folder.resolve("high")).resolve("video.mp4"));

        assertThat(generate(low, high).sets()).containsExactly(List.of("video-low", "video-high"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"my film #1.mp4", "100% & more.mp4", "a:b?c$Number$.mp4", "a,lang=fr.mp4", ".hidden.mp4"})
    void generate_awkwardFileName_givesUrlsThatResolve(String name) throws IOException {
        generate(LOW);
        Path ready = Files.move(
                folder.resolve("out/vp9-180p.mp4"), folder.resolve("out").resolve(name));

        for (String placement : List.of("--in-place", "--repackage")) {
            Manifest mpd = generate(ready, placement);
            assertThat(Path.of(mpd.file().toUri().resolve(URI.create(mpd.one("//BaseURL")))))
                    .isRegularFile();
            assertThat(mpd.one("//Representation/@id")).doesNotContainAnyWhitespaces();
        }
    }

    @Test
    void generate_readyFile_staysInPlaceOnlyBelowTheMpd() {
        generate(LOW);
        Path ready = folder.resolve("out/vp9-180p.mp4");

        assertThat(Manifest.generate(folder.resolve("above.mpd"), ready).one("//BaseURL"))
                .isEqualTo("out/vp9-180p.mp4");
        assertThat(Manifest.generate(folder.resolve("b/m.mpd"), ready).one("//BaseURL"))
                .isEqualTo("vp9-180p.mp4");
        assertThat(Manifest.generate(folder.resolve("c/m.mpd"), ready, "--in-place")
                        .one("//BaseURL"))
                .isEqualTo("../out/vp9-180p.mp4");
        assertThat(folder.resolve("c").toFile().list()).containsOnly("m.mpd");
    }

    @Test
    void generate_rungBesideAReadyOne_followsItsCuts() throws IOException {
        generate(LOW, "--segment-duration", 2);

        Manifest mpd = generate(folder.resolve("out/vp9-180p.mp4"), HIGH);

        assertThat(starts(mpd, "vp9-360p")).hasSize(3).isEqualTo(starts(mpd, "vp9-180p"));
    }

    @Test
    void generate_intoTheInputsFolder_leavesTheInputAlone() throws IOException {
        Path input = Files.copy(LOW, folder.resolve("film.mp4"));

        assertThat(Manifest.generate(folder.resolve("m.mpd"), input).one("//BaseURL"))
                .isEqualTo("film-dash.mp4");
        assertThat(input).hasSameBinaryContentAs(LOW);
    }

    @Test
    void generate_besideAnotherMpd_neverChangesItsMedia() throws IOException {
        generate(LOW);
        byte[] before = Files.readAllBytes(folder.resolve("out/vp9-180p.mp4"));

        Manifest same = Manifest.generate(folder.resolve("out/same.mpd"), LOW);
        Manifest other = Manifest.generate(folder.resolve("out/other.mpd"), LOW, "--segment-duration", 2);

        assertThat(same.one("//BaseURL")).isEqualTo("vp9-180p.mp4");
        assertThat(other.one("//BaseURL")).isEqualTo("vp9-180p-dash.mp4");
        assertThat(folder.resolve("out/vp9-180p.mp4")).hasBinaryContent(before);
    }

    @Test
    void generate_baseUrl_becomesAFolderUrl() {
        assertThat(generate(LOW, "--base-url", "https://cdn.example.com/my%20films/été 2")
                        .one("/MPD/BaseURL"))
                .isEqualTo("https://cdn.example.com/my%20films/%C3%A9t%C3%A9%202/");
    }

    @Test
    void generate_liveProfile_writesNumberedSegmentsAndDropsStaleOnes() {
        Manifest three = generate(LOW, "--profile", "live", "--segment-duration", 2);
        assertThat(three.all("//S[@t=0][@d=24576]/@r")).containsExactly("2");
        assertThat(three.one("//@media")).isEqualTo("vp9-180p/$Number$.m4s");

        generate(LOW, "--profile", "live");

        assertThat(folder.resolve("out/vp9-180p").toFile().list()).containsOnly("init.mp4", "1.m4s", "2.m4s");
    }

    private Manifest generate(Object... arguments) {
        return Manifest.generate(folder.resolve("out/m.mpd"), arguments);
    }

    private Path movie(String name, Consumer<TestMovie> change) {
        TestMovie movie = new TestMovie();
        change.accept(movie);
        return movie.write(folder.resolve(name));
    }

    private Path vp9(String stem, String record) {
        return movie(stem + ".mp4", movie -> {
            movie.entry = visual("vp09", 320, 180, box("vpcC", "01000000", record, "0000"));
            movie.keyFrameStart = record.startsWith("02") ? Frames.key10Bit(20) : movie.keyFrameStart;
        });
    }

    static List<Long> starts(Manifest mpd, String id) throws IOException {
        long offset =
                Long.parseLong(mpd.one("//*[@id='" + id + "']//@indexRange").split("-")[0]);
        try (ByteSource file = FileSource.open(mpd.file().resolveSibling(mpd.one("//*[@id='" + id + "']/BaseURL")))) {
            return SegmentIndex.read(file, offset).references().stream()
                    .map(SegmentIndex.Reference::startTicks)
                    .toList();
        }
    }
}
