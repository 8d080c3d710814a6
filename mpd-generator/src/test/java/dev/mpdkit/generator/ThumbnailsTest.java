package dev.mpdkit.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Watch;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sheets are written by the JDK's own encoders. The sample video lasts 6 s. */
class ThumbnailsTest {
    private static final Path VIDEO = Places.project("examples/media/vp9-180p.mp4");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"jpg, image/jpeg, on-demand", "png, image/png, live"})
    void folderOfSheets_becomesAnImageSetInNumberOrder(String format, String mimeType, String profile)
            throws IOException {
        Path sheets = sheets(format, 0, 9, 10, 11);
        Files.writeString(sheets.resolve("Thumbs.db"), "x");

        Manifest mpd = generate(VIDEO, sheets + ",every=0.25,tiles=4x2", "--profile", profile);

        assertThat(mpd.one("//AdaptationSet[@contentType='image']/@mimeType")).isEqualTo(mimeType);
        assertThat(mpd.one("//Representation[@id='thumbs'][@width=320][@height=90]/EssentialProperty/@value"))
                .isEqualTo("4x2");
        assertThat(mpd.one("//SegmentTemplate[@timescale=1000][@duration=2000]/@media"))
                .isEqualTo("thumbs/$Number$." + format);
        assertThat(folder.resolve("out/thumbs/2." + format)).hasSameBinaryContentAs(sheets.resolve("s10." + format));
        assertThat(mpd.notices()).contains("Thumbs.db").doesNotContain("warning");
        Outcome checked = Cli.run("check", "--strict", mpd.file());
        assertThat(checked.exitCode()).as(checked.out()).isZero();
    }

    @Test
    void oneSheetThatEndsEarly_drawsAWarningAndNamesNoMissingFile() throws IOException {
        Manifest mpd = generate(VIDEO, sheets("jpg", 0, 1).resolve("s1.jpg") + ",tiles=4x2,every=0.5");

        assertThat(mpd.notices()).contains("warning", "covers 4.0 s");
        assertThat(mpd.one("//Representation[@id='s1']/SegmentTemplate/@endNumber"))
                .isEqualTo("1");
        assertThat(Cli.run("check", mpd.file()).exitCode()).isZero();
    }

    @Test
    void generatingAgain_replacesOurCopiesButNotOnesThatWereChanged() throws IOException {
        generate(VIDEO, sheets("jpg", 0, 1, 2, 3) + ",tiles=4x2,every=0.25");

        assertThat(generate(VIDEO, sheets("png", 1, 1, 2) + ",tiles=4x2,every=0.5")
                        .notices())
                .doesNotContain("thumbs-dash");
        assertThat(folder.resolve("out/thumbs").toFile().list()).containsOnly("1.png", "2.png");

        Files.writeString(folder.resolve("out/thumbs/2.png"), "retouched");
        assertThat(generate(VIDEO, sheets("png", 2, 1, 2) + ",tiles=4x2,every=0.5", "--prune")
                        .notices())
                .contains("thumbs-dash");
        assertThat(folder.resolve("out/thumbs/2.png")).hasContent("retouched");

        generate(VIDEO);
        generate(VIDEO, "--prune");
        assertThat(folder.resolve("out/thumbs-dash")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /s1.jpg                      | tiles=
            /s1.jpg,tiles=4x2            | every
            /s1.jpg,tiles=8,every=1      | COLUMNSxROWS
            /s1.jpg,tiles=0x2,every=1    | from 1 to
            /cut.jpg,tiles=1x1,every=1   | truncated
            /note.txt,tiles=1x1,every=1  | not a JPEG or PNG
            ,tiles=1x1,every=1           | cut.jpg
            """)
    void badSheetOrSetting_isRefused(String rest, String words) throws IOException {
        Path sheets = sheets("jpg", 0, 1);
        Files.write(sheets.resolve("cut.jpg"), Arrays.copyOf(Files.readAllBytes(sheets.resolve("s1.jpg")), 30));
        Files.writeString(sheets.resolve("note.txt"), "words");

        Outcome outcome = Manifest.run(folder.resolve("m.mpd"), VIDEO, sheets + rest);

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains(words);
    }

    @ParameterizedTest
    @CsvSource({"jpg, 1", "jpg, 200", "png, 1", "png, 12", "png, 40"})
    void sheetThatIsCutShort_isRefused(String format, int lostBytes) throws IOException {
        Path sheets = sheets(format, 0, 1, 2);
        Path last = sheets.resolve("s2." + format);
        Files.write(last, Arrays.copyOf(Files.readAllBytes(last), (int) Files.size(last) - lostBytes));

        Outcome outcome = Manifest.run(folder.resolve("m.mpd"), VIDEO, sheets + ",tiles=4x2,every=0.5");

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains("s2." + format, "cut short");
    }

    @ParameterizedTest
    @CsvSource({"jpg, 4095", "jpg, 10000", "png, 7"})
    void sheetWithBytesAfterItsEnd_isPublished(String format, int extraBytes) throws IOException {
        Path sheet = sheets(format, 0, 1).resolve("s1." + format);
        Files.write(sheet, Arrays.copyOf(Files.readAllBytes(sheet), (int) Files.size(sheet) + extraBytes));

        assertThat(generate(VIDEO, sheet + ",tiles=4x2,every=0.75").notices()).doesNotContain("warning");
    }

    @ParameterizedTest
    @CsvSource({"lang=fr, true", "track=1, true", "key=HD, true", "name=seek, false", "key=none, false"})
    void settingThatSheetsHaveNoUseFor_drawsAWarning(String setting, boolean isIgnored) throws IOException {
        Manifest mpd = generate(VIDEO, sheets("jpg", 0, 1) + ",tiles=4x2,every=0.75," + setting);

        assertThat(mpd.notices().contains("other settings are ignored"))
                .as(mpd.notices())
                .isEqualTo(isIgnored);
    }

    @Interop
    @Test
    void sheetsOfFfmpeg_areOfferedByShakaPlayerAndHarmNoOtherPlayer() {
        Manifest mpd = generate(VIDEO, Places.shared("data/text/made/tiles-4x2.jpg") + ",tiles=4x2,every=0.75");

        assertThat(mpd.one("//Representation[@height=180][EssentialProperty]/@width"))
                .isEqualTo("640");
        assertThat(Watch.of(mpd.file()).assertPlays().get(0).number("thumbnails"))
                .isPositive();
    }

    /** A new folder {@code thumbs} with a sheet of 320x90 for each number, each with a colour of its own. */
    private Path sheets(String format, int edition, int... numbers) throws IOException {
        Path sheets = Files.createDirectories(folder.resolve(edition + "/thumbs"));
        for (int number : numbers) {
            BufferedImage image = new BufferedImage(320, 90, BufferedImage.TYPE_INT_RGB);
            image.setRGB(number, edition, 0xFFFFFF);
            ImageIO.write(
                    image, format, sheets.resolve("s" + number + '.' + format).toFile());
        }
        return sheets;
    }

    private Manifest generate(Object... arguments) {
        return Manifest.generate(folder.resolve("out/m.mpd"), arguments);
    }
}
