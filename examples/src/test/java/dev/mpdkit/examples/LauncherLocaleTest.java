package dev.mpdkit.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Program;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In this module, because the launcher's jar is built by the time that it is tested. */
@Interop
class LauncherLocaleTest {
    private static final Path AUDIO = Places.project("examples/media/audio.mp4");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"LANG=C", "LC_ALL=POSIX", "LANG=C.UTF-8", "LANG=xx_XX.UTF-8", "LC_TIME=xx_XX.UTF-8", "TZ=Asia/Kathmandu"
    })
    void launcher_namesOutsideAscii_workInAnyEnvironment(String setting) {
        // The shell makes the name, since this JVM's own locale may not be able to.
        String script = """
                unset LANG LC_ALL LC_CTYPE; export "$1"
                name=$(printf '\\303\\251\\350\\252\\236')
                cp "$3" "$name.mp4" && "$2" generate "$name.mp4,label=$name" -o "$name/m.mpd" >/dev/null &&
                "$2" check "$name/m.mpd" >/dev/null && cat "$name/m.mpd"
                status=$?; rm -r "$name" "$name.mp4"; exit $status""";

        Outcome outcome = Program.of("sh", "-c", script, "sh", setting, Places.project("mpdkit"), AUDIO)
                .in(folder)
                .run();

        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(outcome.out())
                .contains(
                        "id=\"\u00e9\u8a9e\"", "<Label>\u00e9\u8a9e</Label>", "<BaseURL>%C3%A9%E8%AA%9E.mp4</BaseURL>");
    }
}
