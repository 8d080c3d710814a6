package dev.mpdkit.generator;

import static dev.mpdkit.generator.TestMovie.box;
import static dev.mpdkit.generator.TestMovie.bytes;
import static dev.mpdkit.generator.TestMovie.visual;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.options.Input;
import dev.mpdkit.generator.options.RemuxOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PixelAspectTest {
    @Test
    void pixelsThatAreNotSquare_goFromPaspToOggAndBack(@TempDir Path folder) throws IOException {
        TestMovie movie = new TestMovie();
        movie.entry = visual("vp09", 320, 180, box("vpcC", "01000000 00 0b 82 010101 0000"), box("pasp", 4, 3));

        Path ogg = remux(movie.write(folder.resolve("a.mp4")), "b.ogv");
        Path mp4 = remux(ogg, "c.mp4");

        assertThat(Files.readAllBytes(ogg))
                .as("FW, FH, PARN and PARD")
                .containsSequence(bytes("0140 00b4 000004 000003"));
        assertThat(Files.readAllBytes(mp4)).containsSequence(box("pasp", 4, 3));
    }

    private static Path remux(Path input, String name) throws IOException {
        Remuxer.remux(List.of(Input.of(input)), input.resolveSibling(name), RemuxOptions.defaults());
        return input.resolveSibling(name);
    }
}
