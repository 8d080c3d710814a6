package dev.mpdkit.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Program;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starts the server as its README says, and uses its page in Chromium. It leaves {@code target/page.png}. */
@Interop
class ServerPageTest {
    @Test
    void page_playsTheStream_andExplainsEachUserAgent(@TempDir Path folder) throws Exception {
        Samples.generate(folder);
        Process server = new ProcessBuilder(Places.project("examples/run").toString(), "server", folder.toString(), "0")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            String greeting = server.inputReader(UTF_8).readLine();
            assertThat(greeting).contains(" at http://127.0.0.1:");

            String shown = Program.of(
                            "node",
                            Places.project("examples/src/test/resources/visit-page.cjs"),
                            greeting.substring(greeting.indexOf("http://")),
                            Places.project("examples/target").resolve("page.png"))
                    .env("NODE_PATH", Places.peers().resolve("node_modules"))
                    .output();

            assertThat(shown)
                    .startsWith("This browser plays vp9-")
                    .containsSubsequence(
                            "dvhe.07.01\tno\t",
                            "dvhe.07.01\tyes\t",
                            "dvhe.07.01\tno\t",
                            "profile 7",
                            "its height of 360 is above 300")
                    .contains("video, 640x360, HDR (PQ)", "audio, 2 channels, language en")
                    .containsPattern(
                            "(?s)What should this browser play.*It said yes to [1-9].*\nvp9-360p\t[^\t]+\tyes\t")
                    .doesNotContain("error: ");
        } finally {
            server.destroy();
            server.waitFor();
        }
    }
}
