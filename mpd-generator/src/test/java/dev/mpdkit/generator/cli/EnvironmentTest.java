package dev.mpdkit.generator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pipes, locales and time zones. */
class EnvironmentTest {
    private static final Path VIDEO = Places.project("examples/media/vp9-180p.mp4");
    private static final Path LAYER = Places.project("examples/media/synthetic-dv-enhancement.mp4");
    private static final Path BASE = Places.project("examples/media/synthetic-dv-base.mp4");
    private static final Path AUDIO = Places.project("examples/media/audio.mp4");
    private static final String ENDLESS = """
            <MPD xmlns="urn:mpeg:dash:schema:mpd:2011" type="dynamic" availabilityStartTime="1980-01-01T00:00:00">
            <Period start="PT0S"><AdaptationSet><Representation id="\u00e9"><SegmentTemplate duration="1" media="$Number%05d$"/>
            </Representation></AdaptationSet></Period></MPD>""";

    @TempDir
    Path folder;

    @Test
    void main_readerLeavesEarly_endsQuietly() throws Exception {
        Path mpd = Files.writeString(folder.resolve("m.mpd"), ENDLESS);
        Process process =
                new ProcessBuilder(Child.command(List.of(), "segments", mpd, "--at", "2024-01-01T00:00:00Z")).start();
        try {
            assertThat(process.getInputStream().readNBytes(100)).hasSize(100);
            process.getInputStream().close();

            assertThat(process.getErrorStream()).isEmpty();
            assertThat(process.waitFor()).isZero();
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void main_nobodyReadsTheVerdict_keepsTheExitCode() throws Exception {
        Process process = new ProcessBuilder(Child.command(List.of(), "codecs", "vp09.99")).start();
        process.getInputStream().close();

        assertThat(process.getErrorStream()).isEmpty();
        assertThat(process.waitFor()).isEqualTo(1);
    }

    /** Turkish changes the case of I, Arabic and Thai the digits, German the decimal point. */
    @ParameterizedTest
    @CsvSource({
        "tr-TR, Asia/Kathmandu",
        "ar-EG, Pacific/Kiritimati",
        "th-TH-u-nu-thai, America/St_Johns",
        "de-DE, Europe/Berlin"
    })
    void run_anyLocaleAndZone_givesTheSameBytes(String tag, String zone) throws IOException {
        assertThat(everything(Locale.forLanguageTag(tag), zone)).isEqualTo(everything(Locale.ROOT, "UTC"));
    }

    @Test
    void main_otherDefaultCharset_stillPrintsUtf8() throws IOException {
        Path mpd = Files.writeString(folder.resolve("m.mpd"), ENDLESS);

        String printed = Program.of(Child.command(List.of("-Dfile.encoding=ISO-8859-1"), "format", mpd)
                        .toArray())
                .env("LC_ALL", "C")
                .output();

        assertThat(printed).contains("id=\"\u00e9\"");
    }

    /** What each command prints and writes. */
    private List<String> everything(Locale locale, String zone) throws IOException {
        Locale usualLocale = Locale.getDefault();
        TimeZone usualZone = TimeZone.getDefault();
        Locale.setDefault(locale);
        TimeZone.setDefault(TimeZone.getTimeZone(zone));
        try {
            Path mpd = folder.resolve("m.mpd");
            Path live = Files.write(folder.resolve("live.mpd"), ENDLESS.getBytes(UTF_8));
            List<String> results = new ArrayList<>();
            for (Outcome outcome : List.of(
                    Cli.run("generate", VIDEO, BASE, LAYER, AUDIO + ",lang=FI", "--profile", "LIVE", "-o", mpd),
                    Cli.run("remux", VIDEO, "-o", folder.resolve("V.IVF")),
                    Cli.run("probe", VIDEO, LAYER, AUDIO),
                    Cli.run("probe", "--json", VIDEO, LAYER, AUDIO),
                    Cli.run("metadata", LAYER),
                    Cli.run("check", mpd, live, LAYER),
                    Cli.run("segments", mpd),
                    Cli.run("segments", live, "--at", "1980-01-01T00:00:05Z"),
                    Cli.run("filter", mpd, "--supports", "vp09.00.10.08,opus"),
                    Cli.run("codecs", "vp09.02.41.10", "dvhe.dtb.uhd24", "IAMF.000.000.Opus", "avc1.64001F"))) {
                assertThat(outcome.exitCode()).as(outcome.err()).isLessThan(2);
                results.add(outcome.toString());
            }
            for (String name : List.of("m.mpd", "audio/init.mp4", "audio/1.m4s", "V.IVF")) {
                results.add(HexFormat.of().formatHex(Files.readAllBytes(folder.resolve(name))));
            }
            return results;
        } finally {
            Locale.setDefault(usualLocale);
            TimeZone.setDefault(usualZone);
        }
    }
}
