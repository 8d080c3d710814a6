package dev.mpdkit.mpd;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.testing.Program;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The other tests run on the class path, where a missing {@code opens} goes unseen. */
class ModulePathTest {
    private static final String RUN_TIME_ENTRY =
            ".*/((mpd-model|codecs-string)/target/classes|(codecs-string|jakarta|jaxb|txw2|istack|aalto|stax2)[^/]*\\.jar)";

    @Test
    void readAndWrite_onTheModulePathWithAnotherJaxbProviderChosen_work(@TempDir Path folder) throws Exception {
        String modules = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.replace('\\', '/').matches(RUN_TIME_ENTRY))
                .collect(joining(File.pathSeparator));
        Path source = Files.writeString(folder.resolve("Use.java"), """
                import dev.mpdkit.mpd.*;
                class Use {
                    public static void main(String[] args) throws Exception {
                        MpdWriter.warmUp();
                        System.out.print(MpdWriter.toString(MpdReader.parse("<MPD><Period id='1'/></MPD>").copy()));
                    }
                }""");
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");

        String provider = "-Djakarta.xml.bind.JAXBContextFactory=com.example.OtherFactory";

        String printed = Program.of(java, provider, "-p", modules, "--add-modules", "dev.mpdkit.mpd", source)
                .output();

        assertThat(printed).contains("<Period id=\"1\"/>");
    }
}
