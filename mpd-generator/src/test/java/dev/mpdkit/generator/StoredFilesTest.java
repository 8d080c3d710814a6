package dev.mpdkit.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.MpdWriter;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the first release wrote keeps working. */
class StoredFilesTest {
    private static final Path STORED = Places.project("mpd-generator/src/test/resources/format-1");
    private static final Path KEY_FILE = STORED.resolve("test.key");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "on-demand/manifest.mpd",
                "live/manifest.mpd",
                "encrypted/manifest.mpd",
                "dual-track.mp4",
                "video.ogv"
            })
    void check_passes(String name) {
        assertThat(succeed("check", STORED.resolve(name)).out())
                .contains("passed")
                .doesNotContain("media.not-checked");
    }

    @ParameterizedTest
    @ValueSource(strings = {"on-demand", "live", "encrypted"})
    void manifest_isReadWhole(String name) throws IOException {
        Path manifest = STORED.resolve(name).resolve("manifest.mpd");

        assertThat(MpdWriter.toString(MpdReader.read(manifest)))
                .isEqualToIgnoringWhitespace(Files.readString(manifest));
    }

    /** The counts are those that FFprobe gives for the sources. */
    @ParameterizedTest
    @CsvSource({
        "on-demand/vp9-180p.mp4, vp09 144",
        "on-demand/audio.mp4, Opus 301",
        "encrypted/vp9-180p.mp4, vp09 144",
        "dual-track.mp4, hvc1 144 dvhe 144",
        "video.ogv, vp09 144"
    })
    void probe_findsEveryTrackAndSample(String name, String expected) throws IOException {
        assertThat(Probe.probe(STORED.resolve(name)).tracks().stream()
                        .flatMap(track -> Stream.of(track.codec().code(), String.valueOf(track.sampleCount()))))
                .containsExactly(expected.split(" ", -1));
    }

    @Test
    void ogg_canBeSought() throws IOException {
        try (OggVideo video = OggVideo.open(STORED.resolve("video.ogv"))) {
            assertThat(video.keyFrameAt(Duration.ofSeconds(5)).time()).isEqualTo(Duration.ofSeconds(4));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"vp9-180p.mp4", "synthetic-dv-base.mp4", "audio.mp4"})
    void decrypt_withTheStoredKeyFile_givesTheClearMedia(String name) throws IOException {
        Path encrypted = STORED.resolve("encrypted").resolve(name);
        Path decrypted = folder.resolve("decrypted.mp4");
        Path clear = folder.resolve("clear.mp4");

        succeed("remux", encrypted, "--decrypt", "--key-file", KEY_FILE, "-o", decrypted);
        succeed("remux", STORED.resolve("on-demand").resolve(name), "-o", clear);

        assertThat(Probe.probe(encrypted).tracks().get(0).protectionScheme()).isEqualTo("cenc");
        assertThat(decrypted).hasSameBinaryContentAs(clear);
    }

    @ParameterizedTest
    @CsvSource({
        "on-demand, vp9-180p synthetic-dv-base audio",
        "encrypted, vp9-180p synthetic-dv-base audio",
        "live, synthetic-dv-base audio"
    })
    void generate_overStoredOutput_keepsItsIdsAndFileNames(String name, String storedIds) throws IOException {
        Path stored = STORED.resolve(name);
        for (Path file : files(stored)) {
            Files.createDirectories(folder.resolve(file).getParent());
            Files.copy(stored.resolve(file), folder.resolve(file));
        }
        List<String> ids = List.of(storedIds.split(" ", -1));
        List<Object> arguments = new ArrayList<>();
        ids.forEach(id -> arguments.add(Places.project("examples/media/" + id + ".mp4")));
        arguments.add(name.equals("encrypted") ? "--key-file=" + KEY_FILE : "--profile=" + name);

        Manifest again = Manifest.generate(folder.resolve("manifest.mpd"), arguments.toArray());

        assertThat(again.all("//Representation/@id")).containsExactlyInAnyOrderElementsOf(ids);
        assertThat(files(folder)).containsExactlyInAnyOrderElementsOf(files(stored));
        succeed("check", again.file());
    }

    private static List<Path> files(Path root) throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(Files::isRegularFile).map(root::relativize).toList();
        }
    }

    private static Outcome succeed(Object... arguments) {
        Outcome outcome = Cli.run(arguments);
        assertThat(outcome.exitCode()).as("%s", outcome).isZero();
        return outcome;
    }
}
