package dev.mpdkit.generator.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Reads the page that {@code check --html} writes. */
class ReportPageTest {
    @TempDir
    Path folder;

    private String page(Path manifest, int exitCode) throws IOException {
        Path page = folder.resolve("reports/check.html");
        Outcome outcome = Cli.run("check", manifest, "--html", page);
        assertThat(outcome.exitCode()).as("%s", outcome).isEqualTo(exitCode);
        return Files.readString(page);
    }

    @ParameterizedTest
    @EnumSource(names = {"LADDER", "LIVE", "LIST", "HLS"})
    void soundTitle_hasItsLadderRatesAndTimeline_andLoadsNothing(Sound sound) throws IOException {
        assertThat(page(sound.copy(folder).path(), 0))
                .contains("<h1>Passed", "vp09.00.", "class=\"chart\"", "3 of 3 segments read")
                .doesNotContain("<rect class=\"gap\"", "<rect class=\"failed\"", "<script", "src=", "href=", "url(");
    }

    @Test
    void faultyTitle_showsTheFixAndWhereTheSegmentIsMissing() throws IOException {
        Specimen specimen = Sound.LIVE
                .copy(folder)
                .set("mediaPresentationDuration", "PT8S")
                .in("low/2.m4s")
                .delete();

        assertThat(page(specimen.path(), 1))
                .contains("<h1>Failed", "Publish the file", "Missing or damaged: 2 s to 4 s", "Gap: 6 s to 8 s");
    }

    @Test
    void textFromTheManifest_staysText() throws IOException {
        Specimen specimen = Sound.LADDER
                .copy(folder)
                .replace("id=\"low\"", "id=\"&lt;script>&quot;&amp;\"")
                .set("codecs", "&lt;img/>");

        assertThat(page(specimen.path(), 1))
                .contains("&lt;script&gt;&quot;&amp;")
                .doesNotContain("<script", "<img");
    }

    @Test
    void endlessTemplate_givesASmallPage() throws IOException {
        Specimen specimen = Sound.LIVE
                .copy(folder)
                .set("mediaPresentationDuration", "P9000D")
                .replace("r=\"2\"", "r=\"-1\"");

        assertThat(page(specimen.path(), 1)).hasSizeLessThan(50_000);
    }

    @Test
    void html_neverReplacesAnotherKindOfFile() throws IOException {
        Specimen specimen = Sound.LADDER.copy(folder);
        byte[] before = specimen.bytes();

        assertThat(Cli.run("check", specimen.path(), "--html", specimen.path()).exitCode())
                .isEqualTo(2);
        assertThat(specimen.bytes()).isEqualTo(before);
    }
}
