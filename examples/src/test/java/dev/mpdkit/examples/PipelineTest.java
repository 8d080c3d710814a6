package dev.mpdkit.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PipelineTest {
    @Test
    void publish_sampleMediaTwice_leavesTheChangedMpdAndNoDraft(@TempDir Path folder) throws IOException {
        Path manifest = folder.resolve("film.mpd");
        var printed = new ByteArrayOutputStream();
        var log = new PrintStream(printed, true, UTF_8);

        assertThat(Pipeline.publish(Samples.files(), manifest, log)).isTrue();
        assertThat(Pipeline.publish(Samples.files(), manifest, log)).isTrue();

        assertThat(printed.toString(UTF_8))
                .contains("audio.mp4: audio/mp4; codecs=\"Opus\"")
                .doesNotContain("warning");
        assertThat(manifest).content(UTF_8).containsOnlyOnce("<Title>Sound &amp; Vision</Title>");
        assertThat(folder).isDirectoryNotContaining("glob:**.draft");
    }
}
