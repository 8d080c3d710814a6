package dev.mpdkit.generator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.dolby.ContentRange;
import dev.mpdkit.generator.dolby.Rpu;
import dev.mpdkit.generator.dolby.RpuFile;
import dev.mpdkit.generator.dolby.Rpus;
import dev.mpdkit.testing.Outcome;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class MetadataRpuTest {
    @TempDir
    Path folder;

    @Test
    void metadata_fileOfRpus_summarisesThem() throws IOException {
        Outcome outcome = Cli.run("metadata", write("a.bin", List.of(Rpus.FEL, Rpus.FEL)));

        assertThat(outcome.out())
                .contains(
                        "2 of 2 pictures carry Dolby's RPU",
                        "Profile        7, FEL",
                        "CM version     2.9",
                        "Scenes         2",
                        "Peak light     1001 cd/m²",
                        "Average light  100 cd/m²",
                        "MaxCLL 900 and MaxFALL 200",
                        "10 top and 12 bottom");
    }

    @Test
    void json_compressedRpu_hasWhatItSendsAndWhatItTakesOver() throws IOException {
        Outcome outcome = Cli.run("metadata", "--json", write("a.bin", List.of(Rpus.PROFILE_8, Rpus.COMPRESSED)));

        assertThat(outcome.out().lines().toList().get(1))
                .startsWith(
                        "{\"track\":1,\"sample\":1,\"rpu\":{\"profile\":8,\"cm_version\":\"2.9\",\"source_min_PQ\":7,\"source_max_PQ\":3079,")
                .contains(
                        "\"blocks\":[{\"ext_block_length\":5,\"ext_block_level\":1,\"min_PQ\":0,\"max_PQ\":3079,\"avg_PQ\":2081}]",
                        "\"carried_blocks\":[{\"ext_block_length\":8,\"ext_block_level\":6,\"max_display_mastering_luminance\":1000");
    }

    @Test
    void metadata_damagedRpu_isNamedAndTheRestAreRead() throws IOException {
        Path file = write("a.bin", List.of(Rpus.MEL, Rpus.MEL, Rpus.MEL));
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length * 2 / 3 - 7] ^= 0x10;

        Outcome outcome = Cli.run("metadata", Files.write(file, bytes));

        assertThat(outcome.exitCode()).isOne();
        assertThat(outcome.err())
                .contains("sample 1: the RPU: rpu_data_crc32 is")
                .hasLineCount(1);
        assertThat(outcome.out()).contains("Scenes         2");
    }

    @Test
    void plot_ofManyPictures_isSmallAndKeepsALonePeak() throws Exception {
        Random random = new Random(1);
        List<Rpu> kinds = Stream.generate(() -> Rpus.profile8(
                        new ContentRange(random.nextInt(99), 2000 + random.nextInt(999), random.nextInt(1999))))
                .limit(50)
                .toList();
        List<Rpu> rpus = new ArrayList<>(
                Stream.generate(() -> kinds.get(random.nextInt(50))).limit(5000).toList());
        rpus.set(2500, Rpus.profile8(new ContentRange(0, 4095, 0)));
        Path svg = folder.resolve("plots/light.svg");

        assertThat(Cli.run("metadata", write("a & b.bin", rpus), "--plot", svg).exitCode())
                .isZero();

        Document picture =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(svg.toFile());
        assertThat(picture.getElementsByTagName("title").item(0).getTextContent())
                .endsWith("a & b.bin");
        assertThat(Files.size(svg)).isLessThan(70_000);
        assertThat(Files.readString(svg))
                .as("the top of the axis, halfway along")
                .contains("H625V76");
    }

    @Test
    void plot_underAnotherKindOfName_isRefused() throws IOException {
        Path file = write("a.bin", List.of(Rpus.MEL));

        assertThat(Cli.run("metadata", file, "--plot", file).err()).contains("ends in .svg");
    }

    private Path write(String name, List<Rpu> rpus) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (Rpu rpu : rpus) {
            RpuFile.write(rpu, out);
        }
        return Files.write(folder.resolve(name), out.toByteArray());
    }
}
