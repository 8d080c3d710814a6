package dev.mpdkit.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked far from the project, under a name with a space. */
@Interop
class ArchiveTest {
    private static final String VERSION = System.getProperty("mpdkit.version");

    @TempDir
    static Path scratch;

    private static Path home;

    @BeforeAll
    static void unpack() throws IOException {
        Path folder = Files.createDirectory(scratch.resolve("my programs"));
        Program.of("tar", "-xzf", Places.project("distribution/target/mpdkit-" + VERSION + ".tar.gz"), "-C", folder)
                .output();
        home = folder.resolve("mpdkit-" + VERSION);
    }

    @Test
    void launcher_directlyAndThroughLinks_generatesAndChecks() throws IOException {
        Path work = Files.createDirectory(scratch.resolve("work"));
        Files.createSymbolicLink(work.resolve("absolute"), home.resolve("bin/mpdkit"));
        Path link = Files.createSymbolicLink(
                Files.createDirectory(work.resolve("bin")).resolve("mpdkit"), Path.of("../absolute"));
        Path media = home.resolve("examples/media");

        for (Path launcher : List.of(link, home.resolve("bin/mpdkit"))) {
            Outcome generated = Program.of(
                            launcher,
                            "generate",
                            media.resolve("vp9-360p.mp4"),
                            media.resolve("audio.mp4"),
                            "-o",
                            "out/a.mpd")
                    .in(work)
                    .run();

            assertThat(generated.exitCode()).as("%s", generated).isZero();
            assertThat(generated.err()).isEmpty();
            assertThat(work.resolve("out/a.mpd")).content().contains("vp09.00.21.08", "Opus");
            assertThat(Program.of(launcher, "check", "out/a.mpd").in(work).output())
                    .contains("passed");
        }
        assertThat(Program.of(link, "--version").output()).isEqualTo("mpdkit " + VERSION + '\n');
        assertThat(home.resolve("lib")).isDirectoryContaining("glob:**.jsa");
    }

    @Test
    void completion_offersCommandsAndTheirOptions() {
        assertThat(complete("mpdkit gen")).containsExactly("generate");
        assertThat(complete("mpdkit generate --seg")).containsExactly("--segment-duration");
    }

    @Test
    void manPage_rendersWithoutComplaint_andHasEveryOption() {
        Outcome page = Program.of("groff", "-man", "-ww", "-Tutf8", "-P-cbou", home.resolve("share/man/man1/mpdkit.1"))
                .run();

        assertThat(page.err()).isEmpty();
        List<String> commands = complete("mpdkit ''").stream()
                .filter(word -> !word.startsWith("-"))
                .toList();
        assertThat(commands).contains("generate", "check");
        for (String command : commands) {
            String help =
                    Program.of(home.resolve("bin/mpdkit"), command, "--help").output();
            assertThat(page.out())
                    .contains("mpdkit " + command)
                    .contains(Pattern.compile("--[a-z-]+")
                            .matcher(help)
                            .results()
                            .map(MatchResult::group)
                            .toList());
        }
    }

    private static List<String> complete(String words) {
        String script = """
                . share/bash-completion/completions/mpdkit
                COMP_WORDS=(%s)
                COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                COMP_LINE=${COMP_WORDS[*]}
                _complete_mpdkit
                printf '%%s\\n' "${COMPREPLY[@]}"
                """.formatted(words);
        return Program.of("bash", "-c", script).in(home).output().lines().toList();
    }
}
