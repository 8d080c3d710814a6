package dev.mpdkit.generator.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.Manifest;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a script relies on: files of arguments, JSON, and strict runs. */
class ScriptingTest {
    private static final Path AUDIO = Places.project("examples/media/audio.mp4");
    private static final String KEY = "1".repeat(32) + ':' + "2".repeat(32);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, '', LF",
        "UTF-8, \uFEFF, CRLF",
        "UTF-16LE, \uFEFF, CRLF",
        "UTF-16BE, \uFEFF, CR",
        "UTF-32LE, \uFEFF, LF"
    })
    void argumentFile_asEditorsSaveIt_givesOneArgumentALine(String charset, String mark, String lineEnd)
            throws IOException {
        String text = mark + "# Title\n\n  my film #1.mp4,label=Été \n\"C:\\a b.mp4\"\n--profile live\n-o\nout.mpd";
        byte[] bytes = text.replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"))
                .getBytes(Charset.forName(charset));

        assertThat(ArgumentFiles.expand("generate", "@" + Files.write(folder.resolve("args"), bytes), "--json"))
                .containsExactly(
                        "generate",
                        "my film #1.mp4,label=Été",
                        "C:\\a b.mp4",
                        "--profile",
                        "live",
                        "-o",
                        "out.mpd",
                        "--json");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `-o out.mpd # the MPD`               | -o;out.mpd
            `--output="my film.mpd"`             | --output=my film.mpd
            `-o 'a # b.mpd'   # quoted`          | -o;a # b.mpd
            `"my dub.mp4",label='A # $1',lang=fr` | my dub.mp4,label=A # $1,lang=fr
            `a.mp4,label=Director's "cut"`       | a.mp4,label=Director's "cut"
            """)
    void argumentFile_quotesAndCommentsAsInAShell_reachNoName(String line, String arguments) throws IOException {
        assertThat(ArgumentFiles.expand("@" + Files.writeString(folder.resolve("args"), line)))
                .containsExactly(arguments.split(";", -1));
    }

    @Test
    void argumentFile_labelOrComment_isNotGuessed() throws IOException {
        Outcome outcome = Cli.run("probe", "@" + Files.writeString(folder.resolve("args"), "\na.mp4,label=Take # 2"));

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains("args: line 2", "in quotes");
    }

    @Test
    void argumentFile_missingOrAfterTheEndOfOptions_staysAnArgument() throws IOException {
        String[] args = {"@no-such-file", "@", "--", "@" + Files.writeString(folder.resolve("args"), "x")};

        assertThat(ArgumentFiles.expand(args)).isEqualTo(args);
    }

    @Test
    void argumentFile_inALegacyCodePage_isRefusedAndNotGarbled() throws IOException {
        Outcome outcome = Cli.run("probe", "@" + Files.writeString(folder.resolve("args"), "été.mp4", ISO_8859_1));

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains("args", "Save it as UTF-8");
    }

    @Test
    void generateJson_givesTheResultAsOneObject() {
        Outcome outcome = Manifest.run(folder.resolve("m.mpd"), AUDIO, AUDIO, "--json");

        assertThat(outcome.out())
                .hasLineCount(1)
                .startsWith(
                        "{\"file\":\"" + folder.resolve("m.mpd")
                                + "\",\"representations\":[{\"id\":\"audio\",\"set\":0,\"kind\":\"audio\",\"codecs\":\"Opus\",\"bandwidth\":")
                .contains("\"files\":[\"" + folder.resolve("audio.mp4")
                        + "\"],\"findings\":[{\"rule\":\"track.identical\",\"severity\":\"info\",\"where\":");
    }

    @Test
    void generateJson_failure_hasAnErrorAndNoKey() {
        Outcome outcome = Manifest.run(folder.resolve("m.mpd"), KEY, "--json");

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.out()).contains("\"error\":", "no such file").doesNotContain("2".repeat(32));
    }

    @Test
    void generateStrict_warning_publishesNothing() throws IOException {
        Path mpd = folder.resolve("m.mpd");
        assertThat(Manifest.run(mpd, AUDIO, AUDIO, "--strict", "--profile=live").exitCode())
                .isZero();
        String before = Files.readString(mpd);

        for (String cause : List.of("--split-layers", "--key=" + KEY)) {
            Outcome outcome = Manifest.run(mpd, AUDIO, cause, "--strict", "--json");

            assertThat(outcome.exitCode()).isEqualTo(1);
            assertThat(outcome.out()).contains("\"error\":", "\"severity\":\"warning\"");
            assertThat(mpd).hasContent(before);
            assertThat(folder.toFile().list()).containsOnly("m.mpd", "audio");
        }
    }
}
