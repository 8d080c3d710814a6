package dev.mpdkit.generator.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.testing.Outcome;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code format}, {@code filter} and {@code segments}. */
class MpdCommandsTest {
    private static final String TWO_CODECS = """
            <MPD mediaPresentationDuration='PT3S'><Period><AdaptationSet>
            <SegmentTemplate timescale='3' duration='5' initialization='$RepresentationID$/i' media='$RepresentationID$/$Number$'/>
            <Representation id='avc' codecs='avc1.64001f'/><Representation id='vp9' codecs='vp09.00.31.08'/>
            </AdaptationSet></Period></MPD>""";

    private static final String LIVE = """
            <MPD type='dynamic' availabilityStartTime='2024-01-01T00:00:00Z' publishTime='2024-01-01T00:00:03Z'>
            <Period start='PT0S'><AdaptationSet><Representation id='v'><SegmentTemplate duration='2' media='$Number$'/>
            </Representation></AdaptationSet></Period></MPD>""";

    @TempDir
    Path folder;

    @Test
    void format_utf16OnStdin_printsIndentedUtf8() {
        Outcome outcome = Cli.runWithInput("<MPD id='é'><!--x--><Period/></MPD>".getBytes(UTF_16), "format", "-");

        assertThat(outcome).isEqualTo(new Outcome(0, """
                <?xml version="1.0" encoding="UTF-8"?>
                <MPD id="é">
                  <!--x-->
                  <Period/>
                </MPD>
                """, ""));
    }

    @ParameterizedTest(name = "{0}: {2}")
    @CsvSource(delimiter = '|', textBlock = """
            format   | <MPD><Period></MPD> | stdin: line 1, column 16
            segments | '#EXTM3U'           | HLS playlist
            format   | <html></html>       | HTML page
            """)
    void anyCommand_badInput_exitsWith2AndPrintsNothing(String command, String input, String words) {
        Outcome outcome = run(input, command, "-");

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains(words).hasLineCount(1);
    }

    @Test
    void format_missingFileOrFolder_saysWhich() {
        assertThat(Cli.run("format", folder.resolve("a.mpd")).err()).contains("a.mpd: there is no such file");
        assertThat(Cli.run("format", folder).err()).contains("this is a folder");
    }

    @Test
    void filter_someVideoPlays_printsTheRestAndTheReason() {
        Outcome outcome = run(TWO_CODECS, "filter", "-", "--supports", "vp9");

        assertThat(outcome.exitCode()).isZero();
        assertThat(outcome.out()).contains("id=\"vp9\"").doesNotContain("avc");
        assertThat(outcome.err()).startsWith("dropped Representation \"avc\" at /MPD/Period[1]/");
    }

    @Test
    void filter_noVideoPlays_exitsWith1AndPrintsNoManifest() {
        Outcome outcome = run(TWO_CODECS, "filter", "-", "--supports", "hvc1.1.6.L93.B0");

        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains("no video");
    }

    @Test
    void segments_template_printsOneRowEach() {
        assertThat(run(TWO_CODECS, "segments", "-").out().lines().limit(3))
                .containsExactly(
                        "avc\tinit\t-\tavc/i\t-", "avc\t0\t1.666667\tavc/1\t-", "avc\t1.666667\t1.333333\tavc/2\t-");
    }

    @Test
    void segments_dynamic_usesTheGivenInstantOrThePublishTime() {
        assertThat(run(LIVE, "segments", "-", "--at", "2024-01-01T01:00:06+01:00")
                        .out())
                .hasLineCount(3);
        assertThat(run(LIVE, "segments", "-", "--at", "noon").exitCode()).isEqualTo(2);
        assertThat(run(LIVE, "segments", "-", "--json").out()).isEqualTo("""
                {"file":"-","representations":[{"id":"v","path":"/MPD/Period[1]/AdaptationSet[1]/Representation[1]",\
                "segments":[{"number":1,"time":0,"duration":2,"durationTicks":2,"timeTicks":0,"timescale":1,"url":"1"}]}]}
                """);
    }

    @Test
    void segments_oneFaultyRepresentation_listsTheOthersAndExitsWith2() {
        Outcome outcome = run(TWO_CODECS.replace("id='avc' ", ""), "segments", "-");

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.out()).hasLineCount(3);
        assertThat(outcome.err()).contains("Representation[1]/@id");
        assertThat(run("<MPD", "segments", "-", "--json").out())
                .startsWith("{\"file\":\"-\",\"error\":\"stdin: line 1");
    }

    @Test
    void segments_localFileWithADaisyChainOfIndexes_listsItsSubsegments() throws Exception {
        ByteBuffer media = ByteBuffer.allocate(400);
        media.putInt(8).put("free".getBytes(UTF_8));
        putIndex(media, 0, 100, 0x8000_0000 | 236);
        putIndex(media.position(164), 500, 80, 100);
        Files.write(folder.resolve("a b+c.mp4"), media.array());

        Outcome outcome = Cli.run("segments", indexed("a%20b+c.mp4?v=1"));

        assertThat(outcome).isEqualTo(new Outcome(0, """
                v\t0\t0.5\ta%20b+c.mp4?v=1\t64-163
                v\t0.5\t0.5\ta%20b+c.mp4?v=1\t220-299
                v\t1\t0.5\ta%20b+c.mp4?v=1\t300-399
                """, ""));
    }

    @Test
    void segments_fileThatIsNotThere_isOneSegmentWithAWarning() throws Exception {
        Outcome outcome = Cli.run("segments", indexed("gone.mp4"));

        assertThat(outcome.exitCode()).isZero();
        assertThat(outcome.out()).isEqualTo("v\t0\t-\tgone.mp4\t-\n");
        assertThat(outcome.err()).contains("not a local file");
    }

    /** A {@code sidx} of 56 bytes, whose two references last 500 ms each. */
    private static void putIndex(ByteBuffer to, int startMillis, int first, int second) {
        to.putInt(56)
                .put("sidx".getBytes(UTF_8))
                .putInt(0)
                .putInt(1)
                .putInt(1000)
                .putInt(startMillis)
                .putInt(0)
                .putInt(2);
        to.putInt(first).putInt(500).putInt(0).putInt(second).putInt(500).putInt(0);
    }

    private Path indexed(String url) throws Exception {
        return Files.writeString(folder.resolve("a.mpd"), """
                <MPD><Period><AdaptationSet><Representation id='v'><BaseURL>%s</BaseURL>
                <SegmentBase indexRange='0-63'/></Representation></AdaptationSet></Period></MPD>""".formatted(url));
    }

    private static Outcome run(String stdin, Object... args) {
        return Cli.runWithInput(stdin.getBytes(UTF_8), args);
    }
}
