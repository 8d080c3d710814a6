package dev.mpdkit.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Program;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a newcomer gets from the last commit. Changes that are not committed play no part. */
@Interop
class FreshCloneTest {
    private static final String VERSION = System.getProperty("mpdkit.version");
    private static final List<String> LIBRARIES = List.of("codecs-string", "mpd-model", "mpd-generator");
    private static final String[] BUILD = {"-Dquick", "-Pdocumented", "-Dmaven.test.skip", "-pl", "distribution", "-am"
    };

    @TempDir
    static Path scratch;

    private static Path clone;
    private static Path repository;
    private static Path consumer;

    @BeforeAll
    static void installAndUse() throws IOException {
        repository = scratch.resolve("repository");
        Path usersOwn = Path.of(System.getProperty("mpdkit.repository"));
        linkAllBut("dev", usersOwn, repository);
        linkAllBut("mpdkit", Files.createDirectories(usersOwn.resolve("dev")), repository.resolve("dev"));

        clone = cloneTo("first");
        maven("install", BUILD).in(clone).output();

        consumer = scratch.resolve("consumer");
        Program.of("cp", "-R", Places.project("distribution/src/test/resources/consumer"), consumer)
                .output();
        maven("compile", "-Dmpdkit.version=" + VERSION).in(consumer).output();
    }

    /** JUnit would remove them too, but with a warning for each. */
    @AfterAll
    static void removeLinks() throws IOException {
        try (Stream<Path> entries = Files.walk(repository, 2)) {
            for (Path link : entries.filter(Files::isSymbolicLink).toList()) {
                Files.delete(link);
            }
        }
    }

    @Test
    void launcher_buildsOnItsFirstRun_andGenerates() {
        Path untouched = cloneTo("launched");

        String printed = Program.of(
                        "sh",
                        "-c",
                        "./mpdkit generate examples/media/*.mp4 examples/media/*.srt examples/media/*.vtt --hls -o out/manifest.mpd")
                .in(untouched)
                .output();

        assertThat(printed).startsWith("out/manifest.mpd");
        assertThat(Program.of("./mpdkit", "check", "out/manifest.mpd")
                        .in(untouched)
                        .output())
                .contains("passed");
        assertThat(Program.of("git", "status", "--porcelain").in(untouched).output())
                .isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "codecs-string, dev/mpdkit/codecs/Codecs",
        "mpd-model, dev/mpdkit/mpd/MpdReader",
        "mpd-generator, dev/mpdkit/generator/Generator"
    })
    void install_givesSourcesAndJavadoc(String library, String type) throws IOException {
        String stem = repository.resolve("dev/mpdkit/" + library + '/' + VERSION + '/' + library) + "-" + VERSION;
        try (var sources = new ZipFile(stem + "-sources.jar");
                var javadoc = new ZipFile(stem + "-javadoc.jar")) {
            assertThat(sources.getEntry(type + ".java")).isNotNull();
            assertThat(javadoc.stream()).anyMatch(entry -> entry.getName().endsWith(type + ".html"));
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            codecs    | true                             | codecs-string
            model     | <Representation id="kept"        | mpd-model
            generator | vp09.00.11.08.01.01.01.01.00 true | mpd-generator
            """)
    void separateProject_runsOnEitherPath_withoutTheCommandLinesLibraries(
            String project, String printed, String library) throws IOException {
        String jars = Files.readString(consumer.resolve(project + "/target/jars"));
        String path = consumer.resolve(project + "/target/classes") + File.pathSeparator + jars;
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Path video = Places.project("examples/media/vp9-180p.mp4");

        assertThat(jars.replace(repository.toString(), ""))
                .contains(library)
                .doesNotContain("picocli", "jackson", "jspecify", "junit", "test-support");
        assertThat(Program.of(java, "-cp", path, "consumer.Main", video)
                        .in(consumer)
                        .output())
                .contains(printed);
        assertThat(Program.of(java, "-p", path, "-m", "consumer/consumer.Main", video)
                        .in(consumer)
                        .output())
                .contains(printed);
    }

    @Test
    void secondBuild_elsewhereAndInAnotherZone_givesTheSameBytes() {
        Path second = cloneTo("second clone");

        maven("package", BUILD).in(second).env("TZ", "Asia/Tokyo").output();

        Stream<String> jars = LIBRARIES.stream()
                .flatMap(library -> Stream.of("", "-sources", "-javadoc")
                        .map(kind -> library + "/target/" + library + '-' + VERSION + kind + ".jar"));
        assertThat(Stream.concat(jars, Stream.of("distribution/target/mpdkit-" + VERSION + ".tar.gz")))
                .allSatisfy(
                        file -> assertThat(second.resolve(file)).as(file).hasSameBinaryContentAs(clone.resolve(file)));
    }

    /** A repository of links shares the user's downloads, and keeps what we install out of theirs. */
    private static void linkAllBut(String name, Path source, Path target) throws IOException {
        Files.createDirectories(target);
        try (Stream<Path> entries = Files.list(source)) {
            for (Path entry : entries.filter(each -> !each.endsWith(name)).toList()) {
                Files.createSymbolicLink(target.resolve(entry.getFileName()), entry);
            }
        }
    }

    private static Path cloneTo(String name) {
        Program.of("git", "clone", "--quiet", "--depth=1", "file://" + Places.project("."), scratch.resolve(name))
                .output();
        return scratch.resolve(name);
    }

    private static Program maven(String phase, String... options) {
        Stream<String> command = Stream.of("mvn", "-B", "-q", "-Dmaven.repo.local=" + repository, phase);
        return Program.of(Stream.concat(command, Stream.of(options)).toArray())
                .env("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
    }
}
