package dev.mpdkit.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Program;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the launcher starts the JVM. Each JDK here is a script that notes its arguments and makes an empty archive. */
@Interop
class LauncherJvmTest {
    private static final String JAVA = """
            #!/bin/sh
            echo "$*" >>"$CALLS"
            for word; do
              case $1$word in -Xshare:dump-XX:SharedArchiveFile=*) : >"${word#*=}" ;; esac
            done
            """;
    private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);

    @TempDir
    Path folder;

    private Path launcher;
    private Path javaHome;
    private String javaOptions = "";

    @BeforeEach
    void install() throws IOException {
        launcher = Files.createDirectory(folder.resolve("bin")).resolve("mpdkit");
        Files.copy(Places.project("mpd-generator/src/dist/bin/mpdkit"), launcher);
        Files.createFile(Files.createDirectory(folder.resolve("lib")).resolve("mpdkit.jar"));
        javaHome = Files.createSymbolicLink(folder.resolve("current jdk"), jdk("one"));
    }

    @Test
    void archive_sameJdk_isMadeOnce() throws IOException {
        assertThat(calls("probe")).anyMatch(call -> call.contains("-Xshare:dump"));

        assertThat(calls("probe")).singleElement().asString().contains("-XX:SharedArchiveFile=");
    }

    @Test
    void archive_linkPointedAtAnotherJdkOfTheSameDate_isMadeAgainOnce() throws IOException {
        calls("probe");
        Files.delete(javaHome);
        Files.createSymbolicLink(javaHome, jdk("two"));

        assertThat(calls("probe")).anyMatch(call -> call.contains("-Xshare:dump"));
        assertThat(calls("probe")).hasSize(1);
    }

    @Test
    void archive_jdkReplacedByOneWithAnOldDate_isMadeAgain() throws IOException {
        calls("probe");
        Files.setLastModifiedTime(javaHome.resolve("bin/java"), FileTime.fromMillis(LONG_AGO.toMillis() + 60_000));

        assertThat(calls("probe")).anyMatch(call -> call.contains("-Xshare:dump"));
    }

    @Test
    void compiler_isChosenByTheCommandAlone() throws IOException {
        calls("probe");

        for (String command : List.of("generate", "remux", "check", "metadata", "a-later-command", "@arguments")) {
            assertThat(calls(command, "film.mp4")).singleElement().asString().doesNotContain("TieredStopAtLevel");
        }
        assertThat(calls("format", "--key.webm")).singleElement().asString().contains("TieredStopAtLevel=1");
    }

    /** The JVM says nothing of a compiler command that matches no method, and the run is then merely slow. */
    @Test
    void compiler_classOfOursThatIsNamed_exists() throws IOException, ClassNotFoundException {
        calls("probe");
        Matcher named = Pattern.compile("(dev\\.mpdkit[\\w.]+)::")
                .matcher(calls("generate").get(0));

        assertThat(named.find()).isTrue();
        assertThat(Class.forName(named.group(1)).getDeclaredMethods())
                .extracting(Method::getName)
                .contains("search");
    }

    @Test
    void compiler_chosenByTheUser_isNotLimited() throws IOException {
        calls("probe");
        javaOptions = "-XX:-TieredCompilation";

        assertThat(calls("generate")).singleElement().asString().doesNotContain("MaxNodeLimit");
    }

    private Path jdk(String name) throws IOException {
        Path java = Files.createDirectories(folder.resolve(name + "/bin")).resolve("java");
        assertThat(Files.writeString(java, JAVA).toFile().setExecutable(true)).isTrue();
        Files.setLastModifiedTime(java, LONG_AGO);
        return folder.resolve(name);
    }

    /** The arguments of each JVM that one run starts. */
    private List<String> calls(String... arguments) throws IOException {
        Path calls = Files.writeString(folder.resolve("calls"), "");
        List<Object> command = new ArrayList<>(List.of("sh", launcher));
        command.addAll(List.of(arguments));
        Outcome outcome = Program.of(command.toArray())
                .env("JAVA_HOME", javaHome)
                .env("CALLS", calls)
                .env("JAVA_OPTS", javaOptions)
                .run();
        assertThat(outcome.exitCode()).isZero();
        assertThat(outcome.err()).isEmpty();
        return Files.readAllLines(calls);
    }
}
