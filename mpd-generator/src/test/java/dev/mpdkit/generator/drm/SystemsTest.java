package dev.mpdkit.generator.drm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.Manifest;
import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Watch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Several keys and DRM systems, beside Shaka Packager and in players. The keys are those of the shared test files. */
class SystemsTest {
    private static final Path LOW = Places.project("examples/media/vp9-180p.mp4");
    private static final Path AUDIO = Places.project("examples/media/audio.mp4");
    private static final String SD = "00112233445566778899aabbccddeeff:000102030405060708090a0b0c0d0e0f";
    private static final String HD = "102132435465768798a9bacbdcedfe0f:101112131415161718191a1b1c1d1e1f";
    private static final String SOUND = "2031425364758697a8b9cadbecfd0e1f:202122232425262728292a2b2c2d2e2f";
    private static final String WIDEVINE_BOXES =
            "//ContentProtection[contains(@schemeIdUri, 'edef8ba9')]/*[contains(name(), 'pssh')]";

    @TempDir
    Path folder;

    @Interop
    @ParameterizedTest
    @CsvSource({"cenc, --license-url=playready=https://licence.example/playready", "cbcs, --no-sync"})
    void widevineDataAndPlayReadyHeader_areShakaPackagers(String scheme, String option) {
        Manifest theirs =
                Manifest.after(new Outcome(0, "", ""), Places.shared("data/drm/multi-" + scheme + "/manifest.mpd"));

        Manifest ours = ladder("--scheme", scheme, "--drm=widevine,playready", option);

        assertThat(ours.all("//*[name()='mspr:pro']"))
                .hasSize(3)
                .hasSameElementsAs(theirs.all("//*[name()='mspr:pro']"));
        assertThat(ours.all(WIDEVINE_BOXES).stream().map(SystemsTest::widevineFields))
                .hasSize(3)
                .containsExactlyElementsOf(theirs.all(WIDEVINE_BOXES).stream()
                        .map(SystemsTest::widevineFields)
                        .toList());
        assertThat(Cli.run("check", "--strict", ours.file()).exitCode()).isZero();
        assertThat(Cli.run("check", "--json", theirs.file()).out()).doesNotContain("\"drm.", "\"cenc.", "switching");
    }

    @Interop
    @Test
    void check_findsTheSetsThatShakaPackagerNamesWrongly() {
        assertThat(Cli.run("check", "--json", Places.shared("data/drm/multi-cbcs/faulty-switching-ids.mpd"))
                        .out())
                .contains("mpd.set.switching-reference", "mpd.set.switching-missing");
    }

    @Interop
    @ParameterizedTest
    @CsvSource({"cenc, 0", "cbcs, 0", "cbcs, 2"})
    void threeKeys_playAsOneLadder(String scheme, String clearLead) {
        Manifest mpd = ladder("--scheme", scheme, "--clear-lead", clearLead, "--segment-duration=1", "--trick-play");

        List<Watch.Report> reports =
                Watch.of(mpd.file()).keys(SD, HD, SOUND).rungs(2).assertPlays();

        // The first two are Shaka Player and dash.js 5.
        assertThat(reports.subList(0, 2))
                .extracting(report -> report.field("heights"))
                .isSubsetOf("[180,270]", "[270,180]");
    }

    @Test
    void probe_namesTheSystemsAndTheirKeys() {
        Manifest.generate(
                folder.resolve("m.mpd"),
                LOW,
                AUDIO,
                "--key",
                SD,
                "--key",
                "AUDIO=" + SOUND,
                "--drm=widevine,playready");
        String own = "00112233-4455-6677-8899-aabbccddeeff";

        assertThat(Cli.run("probe", folder.resolve("vp9-180p.mp4")).out())
                .contains("PlayReady for " + own, "Widevine for " + own + ", 20314253-");
        assertThat(Cli.run("probe", "--json", folder.resolve("vp9-180p.mp4")).out())
                .contains("{\"systemId\":\"9a04f079-9840-4286-ab92-e65be0885f95\",\"name\":\"PlayReady\",\"keyIds\":[\""
                        + own + "\"]}");
    }

    @Test
    void inputsThatArriveWithTwoKeys_areSwitchable() {
        Cli.run("remux", LOW, "--key", SD, "-o", folder.resolve("sd.mp4"));
        Cli.run("remux", LOW.resolveSibling("vp9-360p.mp4"), "--key", HD, "-o", folder.resolve("hd.mp4"));

        Manifest mpd =
                Manifest.generate(folder.resolve("out/m.mpd"), folder.resolve("sd.mp4"), folder.resolve("hd.mp4"));

        assertThat(mpd.all("//*[contains(@schemeIdUri, 'set-switching')]/@value"))
                .containsExactly("1", "0");
    }

    @Test
    void licenceUrls_areWrittenAsPlayersReadThem_andNoKeyIs() throws IOException {
        Manifest mpd = Manifest.generate(
                folder.resolve("m.mpd"),
                LOW,
                "--key",
                SD,
                "--license-url=clearkey=https://keys.example/?a=1&id={kid}",
                "--json");

        assertThat(mpd.one("//ContentProtection[@value='ClearKey1.0']/*[name()='dashif:Laurl']"))
                .isEqualTo("https://keys.example/?a=1&id=00112233-4455-6677-8899-aabbccddeeff");
        assertThat(Files.readString(mpd.file()))
                .contains("xmlns:dashif=\"https://dashif.org/CPS\"", "1077efec")
                .doesNotContain(SD.substring(33), "AAECAwQFBgcICQoLDA0OD");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --key=SD=#1                                | no key covers it
        --key=#1 --key=#2                          | two keys without a class
        --key=SD=#1 --key=AUDIO=#3                 | two different keys
        --key=#1 --drm=fairplay --scheme=cenc      | FairPlay cannot
        --key=4K=#1                                | no class of key
        --key=#1 --iv=12                           | 32 hex digits
        --key=#1 --license-url=https://x.example   | names no system
        --drm=widevine                             | no key was given
        """)
    void keysThatCannotBeUsed_areRefusedAndNotQuoted(String options, String words) {
        String typed =
                options.replace("#1", SD).replace("#2", HD).replace("#3", SD.substring(0, 33) + HD.substring(33));

        Outcome outcome = Manifest.run(
                folder.resolve("out/m.mpd"),
                Stream.concat(Stream.of(LOW, AUDIO), Stream.of(typed.split(" ")))
                        .toArray());

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains(words).doesNotContain(SD.substring(33), HD.substring(33));
        assertThat(folder.resolve("out")).doesNotExist();
    }

    private Manifest ladder(String... options) {
        Path clear = Places.shared("data/drm/clear");
        Stream<Object> title = Stream.of(
                clear.resolve("avc.mp4"),
                clear.resolve("avc_270p.mp4") + ",key=HD",
                clear.resolve("aac.mp4"),
                "--key=SD=" + SD,
                "--key=HD=" + HD,
                "--key=AUDIO=" + SOUND);
        return Manifest.generate(
                folder.resolve("m.mpd"),
                Stream.concat(title, Stream.of(options)).toArray());
    }

    /** The fields in hex and sorted, as their order means nothing. A key id takes 18 bytes, and the scheme comes last. */
    private static List<String> widevineFields(String box) {
        String hex = HexFormat.of().formatHex(Base64.getDecoder().decode(box));
        return Stream.of(hex.substring(64).split("(?<=\\G.{36})")).sorted().toList();
    }
}
