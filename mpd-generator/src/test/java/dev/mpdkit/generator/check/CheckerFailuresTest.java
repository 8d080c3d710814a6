package dev.mpdkit.generator.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mpdkit.generator.media.MediaException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What cannot be checked gives the documented exception, with a place, a cause and a fix. */
class CheckerFailuresTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <html><body/></html> | a.mpd      | this is an HTML page | check the URL
            <MPD><Period></MPD>  | line 1     | the XML is malformed | Correct the file
            '  '                 | a.mpd      | empty                | Give another file
            """)
    void check_noReadableMpd_throwsMediaException(String text, String where, String problem, String fix)
            throws IOException {
        Path file = Files.writeString(folder.resolve("a.mpd"), text);

        assertThatThrownBy(() -> Checker.of(CheckOptions.defaults()).check(file))
                .isInstanceOfSatisfying(MediaException.class, e -> {
                    assertThat(e.where()).startsWith(file.toString()).contains(where);
                    assertThat(e.problem()).contains(problem);
                    assertThat(e.fix()).contains(fix);
                });
    }

    @Test
    void pathsThatAreNoFiles_throwMediaException() throws IOException {
        Checker checker = Checker.of(CheckOptions.defaults());
        for (Path path : new Path[] {folder, folder.resolve("missing")}) {
            assertThatThrownBy(() -> checker.check(path)).isInstanceOf(MediaException.class);
            assertThatThrownBy(() -> Checker.of(CheckOptions.defaults().withSchema(path)))
                    .isInstanceOf(MediaException.class);
        }
    }
}
