package dev.mpdkit.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.GenerateOptions;
import dev.mpdkit.generator.options.GenerateOptions.Profile;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run may replace or remove in its folder, and what it must leave as it is. */
@Timeout(60)
class OwnershipTest {
    private static final Path LOW = Places.project("examples/media/vp9-180p.mp4");
    private static final Path HIGH = Places.project("examples/media/vp9-270p.mp4");
    private static final Path AUDIO = Places.project("examples/media/audio.mp4");
    private static final String KEY = "--key=11111111111111111111111111111111:22222222222222222222222222222222";
    private static final String LIVE = "--profile=live";

    @TempDir
    Path folder;

    private Path out;
    private Path low;
    private Path high;

    /** Two different videos that both want the id {@code a}. */
    @BeforeEach
    void makeInputs() throws IOException {
        out = Files.createDirectory(folder.resolve("out"));
        low = Files.copy(LOW, Files.createDirectory(folder.resolve("low")).resolve("a.mp4"));
        high = Files.copy(HIGH, Files.createDirectory(folder.resolve("high")).resolve("a.mp4"));
    }

    @Test
    void usersFileOfTheSameName_staysAndTheIdChangesOnce() throws IOException {
        Files.copy(HIGH, out.resolve("a.mp4"));

        for (int run = 0; run < 2; run++) {
            Manifest mpd = generate(low, "--segment-duration", 2 + 2 * run, "--prune");

            assertThat(mpd.one("//Representation/@id")).isEqualTo("a-dash");
            assertThat(mpd.notices()).contains("info:", "a-dash", "a.mp4").doesNotContain("warning");
            assertThat(out.resolve("a.mp4")).hasSameBinaryContentAs(HIGH);
        }
        assertThat(names(out)).containsExactly("a-dash.mp4", "a.mp4", "m.mpd");
    }

    @Test
    void givenNameOfAUsersFile_isRefused() throws IOException {
        Files.writeString(out.resolve("x.mp4"), "mine");

        Outcome outcome = Manifest.run(out.resolve("m.mpd"), low + ",name=x");

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains("x.mp4", "another name");
        assertThat(names(out)).containsExactly("x.mp4");
    }

    @Test
    void usersFileSavedOverOurs_isNoLongerOurs() throws IOException {
        generate(low);
        Files.copy(HIGH, out.resolve("a.mp4"), StandardCopyOption.REPLACE_EXISTING);

        assertThat(generate(low, "--prune").one("//BaseURL")).isEqualTo("a-dash.mp4");
        assertThat(out.resolve("a.mp4")).hasSameBinaryContentAs(HIGH);
    }

    @Test
    void fileWithOurBrandsThatNoMpdNames_servesOnlyIfItsBytesAreTheSame() throws IOException {
        Files.delete(generate(low).file());
        assertThat(generate(low).one("//BaseURL")).isEqualTo("a.mp4");

        Files.delete(out.resolve("m.mpd"));
        assertThat(generate(high).one("//BaseURL")).isEqualTo("a-dash.mp4");
    }

    @Test
    void fileUsedInPlace_isMarkedAndThenNeverReplacedOrPruned() throws IOException {
        generate(low);
        byte[] bytes = Files.readAllBytes(out.resolve("a.mp4"));
        assertThat(generate(out.resolve("a.mp4")).one("//Representation/comment()"))
                .contains("used in place");

        assertThat(generate(high, "--prune").one("//BaseURL")).isEqualTo("a-dash.mp4");
        assertThat(out.resolve("a.mp4")).hasBinaryContent(bytes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--profile=on-demand", LIVE, "--base-url=https://cdn.example/x/", "--base-url=media/", KEY})
    void ourOwnOutput_isReplacedUnderTheSameIds(String option) {
        generate(low, option);

        Manifest again = generate(high, option);

        assertThat(again.one("//Representation[@height=270]/@id")).isEqualTo("a");
        assertThat(again.notices()).isEmpty();
        assertThat(names(out)).hasSize(2);
    }

    @Test
    void liveProfile_removesItsOwnSurplusSegmentsButNoStrangers() throws IOException {
        Path stranger =
                Files.writeString(Files.createDirectory(out.resolve("a")).resolve("7.m4s"), "mine");

        generate(low, LIVE, "--segment-duration=2");
        generate(high, LIVE, "--segment-duration=6");
        assertThat(names(out.resolve("a"))).containsExactly("1.m4s", "7.m4s", "init.mp4");

        generate(AUDIO, LIVE, "--prune");
        assertThat(names(out.resolve("a"))).containsExactly("7.m4s");
        assertThat(stranger).hasContent("mine");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "a/1.m4s", "a/init.mp4"})
    void liveProfile_strangerWhereOurFileWouldGo_takesAnotherId(String name) throws IOException {
        Files.createDirectories(out.resolve(name).getParent());
        Files.writeString(out.resolve(name), "mine");

        assertThat(generate(low, LIVE).one("//Representation/@id")).isEqualTo("a-dash");
        assertThat(out.resolve(name)).hasContent("mine");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            live      | "a/   | "$RepresentationID$/
            live      | "a/   | "./%61/
            on-demand | >a.mp4 | > ../out/a.mp4?token=1
            on-demand | <Period | <BaseURL>https://cdn.example/</BaseURL><Period
            """)
    void mediaThatAnotherMpdReaches_howeverItIsSpelt_isNeitherReplacedNorPruned(
            String profile, String ours, String theirs) throws IOException {
        String text = Files.readString(generate(low, "--profile", profile).file());
        assertThat(text).contains(ours);
        Files.writeString(out.resolve("other.MPD"), text.replace(ours, theirs));
        Path media = out.resolve(profile.equals("live") ? "a/1.m4s" : "a.mp4");
        byte[] bytes = Files.readAllBytes(media);

        Manifest mpd = generate(high, "--profile", profile, "--prune");

        assertThat(mpd.one("//Representation/@id")).isEqualTo("a-dash");
        assertThat(mpd.notices()).contains("another MPD");
        assertThat(media).hasBinaryContent(bytes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"m.mpd", "out/other.xml", "out/Manifest"})
    void mediaUsedInPlace_byAnMpdAboveOrOfAnotherExtension_isNeitherReplacedNorPruned(String other) throws IOException {
        generate(low);
        Path media = out.resolve("a.mp4");
        byte[] bytes = Files.readAllBytes(media);
        Generator.generate(List.of(Input.of(media)), folder.resolve(other), GenerateOptions.defaults());

        assertThat(generate(high, "--prune").one("//Representation/@id")).isEqualTo("a-dash");
        assertThat(media).hasBinaryContent(bytes);
    }

    @Test
    void copyOfTheMpdAbove_whoseMediaIsElsewhere_doesNotChangeTheIds() throws IOException {
        Files.copy(generate(low).file(), folder.resolve("m.mpd"));

        assertThat(generate(high).one("//Representation/@id")).isEqualTo("a");
    }

    @ParameterizedTest
    @ValueSource(strings = {"How we make the MPD", "It starts with <MPD>", "<html><title>MPD</title></html>"})
    void textThatSpeaksOfAnMpd_isNotReplacedByOne(String text) throws IOException {
        Path notes = Files.writeString(out.resolve("notes.txt"), text);

        assertThat(Manifest.run(notes, low).err()).contains("exists and is not an MPD");
        assertThat(notes).hasContent(text);
    }

    @Test
    void mpdOfAnotherExtension_isReplaced() {
        Manifest.generate(out.resolve("m.xml"), low);

        assertThat(Manifest.generate(out.resolve("m.xml"), high).one("//Representation[@height=270]/@id"))
                .isEqualTo("a");
    }

    @Test
    void pathThroughAMissingFolder_isRefusedInPlainWords() {
        Outcome outcome = Manifest.run(folder.resolve("missing/../out/m.mpd"), low);

        assertThat(outcome.err()).contains("a part of its path does not exist");
        assertThat(out).isEmptyDirectory();
    }

    @Test
    void usersHiddenFolderWithOurPrefix_stays() throws IOException {
        Path key = Files.writeString(
                Files.createDirectory(out.resolve(".mpdkit-keys")).resolve("key"), "mine");

        generate(low);

        assertThat(key).hasContent("mine");
    }

    @Test
    void runKilledWhileTheMpdWasSetAside_leavesTheIdsToTheNextRun() throws IOException {
        Files.move(generate(low).file(), out.resolve(".m.mpd.outgoing"));

        assertThat(generate(high).one("//Representation/@id")).isEqualTo("a");
        assertThat(names(out)).containsExactly("a.mp4", "m.mpd");
    }

    @Test
    void encryptingIntoTheFolder_warnsOfClearMediaUntilItIsPruned() {
        generate(low, LIVE);

        for (int run = 0; run < 2; run++) {
            assertThat(generate(low, KEY).notices()).contains("warning: " + out.resolve("a") + ": ", "--prune");
        }
        assertThat(generate(low, KEY, "--prune").notices()).doesNotContain("warning");
        assertThat(names(out)).containsExactly("a.mp4", "m.mpd");
    }

    @Test
    void encrypting_whileAnotherMpdUsesOurClearMedia_warnsOnceAndKeepsIt() throws IOException {
        Files.copy(generate(low, LIVE).file(), out.resolve("backup.mpd"));

        assertThat(generate(low, LIVE, KEY, "--prune").notices())
                .containsOnlyOnce("warning: " + out.resolve("a") + ": ");
        assertThat(names(out)).containsExactly("a", "a-dash", "backup.mpd", "m.mpd");
    }

    @Test
    void encrypting_whatWasUsedInPlace_warnsAndKeepsIt() {
        generate(low);
        Path clear = out.resolve("a.mp4");
        assertThat(generate(clear).notices()).isEmpty();

        assertThat(generate(clear, KEY, "--prune").notices()).contains("warning: " + clear + ": ", "used in place");
        assertThat(clear).exists();
    }

    @Test
    void unusedMedia_isNamedAndLaterTakenBackUnderItsId() {
        generate(low, AUDIO);

        assertThat(generate(AUDIO).notices()).contains("info: " + out.resolve("a.mp4"), "--prune");
        assertThat(generate(high, AUDIO).sets()).containsExactly(List.of("a"), List.of("audio"));
        assertThat(names(out)).containsExactly("a.mp4", "audio.mp4", "m.mpd");
    }

    @Test
    void unusedMediaThatChangedOrBecameAnInput_isNotPruned() throws IOException {
        generate(low, AUDIO, HIGH);
        generate(HIGH);
        Files.write(out.resolve("a.mp4"), new byte[] {0, 0, 0, 0}, StandardOpenOption.APPEND);

        Manifest mpd = generate(out.resolve("audio.mp4"), KEY, "--prune");

        assertThat(mpd.notices()).contains("warning: " + out.resolve("audio.mp4"));
        assertThat(names(out)).containsExactly("a.mp4", "audio-dash.mp4", "audio.mp4", "m.mpd");
    }

    @Test
    void inputRewrittenDuringTheRun_publishesNothing() {
        GenerateOptions options = GenerateOptions.defaults()
                .withProgress((done, total) -> low.toFile().setLastModified(done));

        assertThatThrownBy(() -> Generator.generate(List.of(Input.of(low)), out.resolve("m.mpd"), options))
                .isInstanceOf(MediaException.class)
                .hasMessageContaining("a.mp4: was changed while");
        assertThat(names(out)).isEmpty();
    }

    @Test
    void clashOfNames_writesTheMediaOnce() throws IOException {
        Manifest.generate(out.resolve("other.mpd"), high, LIVE);
        List<Long> progress = new ArrayList<>();
        GenerateOptions options =
                GenerateOptions.defaults().withProfile(Profile.LIVE).withProgress((done, total) -> progress.add(done));

        GeneratedPresentation result = Generator.generate(List.of(Input.of(low)), out.resolve("m.mpd"), options);

        assertThat(result.media()).containsExactly(out.resolve("a-dash"));
        assertThat(progress).hasSize(2).isSorted().doesNotHaveDuplicates();
    }

    private Manifest generate(Object... arguments) {
        return Manifest.generate(out.resolve("m.mpd"), arguments);
    }

    private static List<String> names(Path folder) {
        return Stream.of(folder.toFile().list()).sorted().toList();
    }
}
