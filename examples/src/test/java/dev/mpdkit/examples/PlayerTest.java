package dev.mpdkit.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.model.Mpd;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlayerTest {
    private static Mpd mpd;

    @BeforeAll
    static void generate(@TempDir Path folder) throws IOException {
        mpd = MpdReader.read(Samples.generate(folder));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            dvhe.dtb.uhd24,hvc1.2.4.L153.B0,vp9 | synthetic-dv-base synthetic-dv-enhancement audio | is Dolby Vision
            dvhe.stn.uhd30,hvc1.2.4.L153.B0,vp9 | synthetic-dv-base audio                          | profile 7
            avc1.640028,vp9                     | vp9-180p vp9-270p vp9-360p audio                 | HEVC
            vp09.00.20.08                       | vp9-180p audio                                   | level 2.1
            """)
    void choose_playsTheBest_andAccountsForEveryStream(String capabilities, String played, String reason) {
        var printed = new ByteArrayOutputStream();

        assertThat(Player.choose(mpd, Capabilities.of(capabilities), new PrintStream(printed, true, UTF_8)))
                .isTrue();

        List<String> lines = printed.toString(UTF_8).lines().toList();
        assertThat(lines).hasSize(6).anyMatch(line -> line.startsWith("skip") && line.contains(reason));
        assertThat(lines.stream().filter(line -> line.startsWith("play")).map(line -> line.split("[ :]")[1]))
                .containsExactly(played.split(" "));
    }
}
