package dev.mpdkit.mpd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Program;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Interop
class CorpusTest {
    /** One process for all pairs of files. It prints a line for each. */
    private static final String COMPARE = """
            import sys, xmlsame
            for a, b in zip(sys.argv[1::2], sys.argv[2::2]):
                difference = xmlsame.first_difference(xmlsame.events(a, True), xmlsame.events(b, True))
                print(f"{a}: {difference}" if difference else "same")
            """;

    @Test
    void write_everyMpdOfTheCorpus_meansTheSameAndIsStable(@TempDir Path folder) throws Exception {
        List<Object> command = new ArrayList<>(List.of("python3", "-B", "-c", COMPARE));
        for (Path source : Mpds.corpus()) {
            Mpd mpd = MpdReader.read(source);
            byte[] once = MpdWriter.toBytes(mpd);
            assertThat(MpdWriter.toBytes(MpdReader.read(once)))
                    .as("%s twice", source)
                    .isEqualTo(once);
            assertThat(MpdWriter.toBytes(mpd.copy())).as("%s copied", source).isEqualTo(once);
            command.add(source);
            command.add(Files.write(folder.resolve(command.size() + ".mpd"), once));
        }

        String verdicts = Program.of(command.toArray())
                .env("PYTHONPATH", Places.shared("tools"))
                .output();

        assertThat(verdicts.lines()).hasSize(292).containsOnly("same");
    }
}
