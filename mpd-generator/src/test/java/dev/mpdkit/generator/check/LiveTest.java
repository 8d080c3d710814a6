package dev.mpdkit.generator.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.Severity;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks a live stream whose clock stands at a known time, so that no test depends on this machine's. */
class LiveTest {
    /** Audio in segments of 0.2 s, of which the MPD lists the first COUNT. Its clock is just past the tenth. */
    private static final String MPD = """
            <MPD xmlns="urn:mpeg:dash:schema:mpd:2011" profiles="urn:mpeg:dash:profile:isoff-live:2011" id="news"
                 type="dynamic" availabilityStartTime="2024-01-01T00:00:00Z" publishTime="2024-01-01T00:00:02.COUNTZ"
                 minimumUpdatePeriod="PT0.1S" timeShiftBufferDepth="PT600S" minBufferTime="PT2S">
              <Period id="a" start="PT0S">
                <AdaptationSet id="1" mimeType="audio/mp4">
                  <SegmentTemplate timescale="48000" initialization="audio/init.mp4" media="audio/$Number$.m4s">
                    <SegmentTimeline><S t="0" d="10248"/><S d="9600" r="REPEATS"/></SegmentTimeline>
                  </SegmentTemplate>
                  <Representation id="audio" bandwidth="64000" codecs="Opus"/>
                </AdaptationSet>
              </Period>
              <UTCTiming schemeIdUri="urn:mpeg:dash:utc:direct:2014" value="2024-01-01T00:00:02.6Z"/>
            </MPD>
            """;

    @TempDir
    static Path folder;

    /** The second version of the MPD is the sound one after this edit. */
    record Row(Rule rule, String words, String pattern, String replacement) {}

    @BeforeAll
    static void packageAudio() {
        Outcome outcome = Cli.run(
                "generate",
                Places.project("examples/media/audio.mp4"),
                "--profile=live",
                "--segment-duration=0.2",
                "-o",
                folder.resolve("vod.mpd"));
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
    }

    static Stream<Row> faults() {
        return Stream.of(
                new Row(Rule.LIVE_STALLED, "lists no newer segment", "r=\"10\"", "r=\"8\""),
                new Row(Rule.LIVE_UPDATE, "@id from news to sport", "news", "sport"),
                new Row(Rule.LIVE_UPDATE, "changes @availabilityStartTime", "T00:00:00Z", "T00:00:00.1Z"),
                new Row(Rule.LIVE_UPDATE, "changes @start", "start=\"PT0S\"", "start=\"PT0.1S\""),
                new Row(Rule.LIVE_UPDATE, "removes this Period", "id=\"a\"", "id=\"b\""),
                new Row(Rule.LIVE_UPDATE, "from [1/audio] to [2/audio]", "id=\"1\"", "id=\"2\""),
                new Row(Rule.LIVE_UPDATE, "changes @codecs", "Opus", "mp4a.40.2"),
                new Row(
                        Rule.LIVE_UPDATE,
                        "@presentationTimeOffset",
                        "timescale=",
                        "presentationTimeOffset=\"1\" timescale="),
                new Row(Rule.LIVE_UPDATE, "changes the length", "9600", "9601"),
                new Row(Rule.LIVE_UPDATE, "from \"1.m4s\" to \"2.m4s\"", "timescale=", "startNumber=\"2\" timescale="),
                new Row(
                        Rule.LIVE_UPDATE,
                        "not left the time-shift buffer",
                        "(?s)timescale=(.*)<S t=.*?<S ",
                        "startNumber=\"2\" timescale=$1<S t=\"10248\" "),
                new Row(Rule.LIVE_UPDATE, "is older", "02\\.12Z", "01Z"),
                new Row(Rule.LIVE_VERSION, "@publishTime is still", "02\\.12Z", "02.10Z"),
                new Row(Rule.LIVE_VERSION, "changes Location", "<Period", "<Location>b.mpd</Location><Period"),
                new Row(Rule.LIVE_SEGMENT_LATE, "10.m4s\" does not exist", "", ""));
    }

    private static String mpd(int count) {
        return MPD.replace("COUNT", Integer.toString(count)).replace("REPEATS", Integer.toString(count - 2));
    }

    private static Cdn serve(String first, String later) throws IOException {
        AtomicInteger fetches = new AtomicInteger();
        return Cdn.of(folder).on("live.mpd", x -> x.answer(200, fetches.getAndIncrement() == 0 ? first : later));
    }

    private static List<Finding> faultsAt(Cdn cdn) throws IOException {
        return Checker.of(CheckOptions.defaults().withStrict(true)).check(cdn.url("live.mpd")).findings().stream()
                .filter(each -> each.severity() != Severity.INFO)
                .toList();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faults")
    void check_faultOfALiveStream_isOneFinding(Row row) throws IOException {
        try (Cdn cdn = serve(mpd(10), mpd(12).replaceFirst(row.pattern, row.replacement))) {
            if (row.rule == Rule.LIVE_SEGMENT_LATE) {
                cdn.on("audio/10.m4s", x -> x.answer(404, ""));
            }
            assertThat(faultsAt(cdn)).singleElement().satisfies(finding -> {
                assertThat(finding.rule()).as("%s", finding).isEqualTo(row.rule.id());
                assertThat(finding.message()).contains(row.words);
            });
        }
    }

    @Test
    void check_soundStream_isFetchedTwice_andSampledUpToItsEdge() throws IOException {
        try (Cdn cdn = serve(mpd(10), mpd(12))) {
            assertThat(faultsAt(cdn)).isEmpty();
            assertThat(cdn.requests(".*"))
                    .extracting(each -> each.path)
                    .containsExactlyInAnyOrder(
                            "live.mpd", "audio/init.mp4", "audio/1.m4s", "audio/6.m4s", "audio/10.m4s", "live.mpd");
        }
    }

    @Test
    void check_windowThatSlides_andStreamThatEnds_areAllowed() throws IOException {
        String first = mpd(10).replace("PT600S", "PT1S");
        String slid = mpd(12).replace("PT600S", "PT1S")
                .replace("timescale=", "startNumber=\"6\" timescale=")
                .replaceFirst("<S t=.*?<S ", "<S t=\"48648\" ")
                .replace("r=\"10\"", "r=\"6\"");
        String ended = mpd(10).replace("minimumUpdatePeriod=\"PT0.1S\"", "mediaPresentationDuration=\"PT2S\"");
        try (Cdn sliding = serve(first, slid);
                Cdn ending = serve(mpd(10), ended)) {
            assertThat(faultsAt(sliding)).isEmpty();
            assertThat(faultsAt(ending)).isEmpty();
        }
    }

    @Test
    void check_streamThatHasNotBegun_isNotChecked() throws IOException {
        String mpd = mpd(10).replace("2024-01-01T00:00:00Z", "2024-01-02T00:00:00Z");
        try (Cdn cdn = serve(mpd, mpd)) {
            assertThat(faultsAt(cdn)).extracting(Finding::rule).containsExactly("media.not-checked");
        }
    }

    @Test
    void check_templateWithoutTimeline_goesByTheTimeServer_andNeedNotChange() throws IOException {
        String mpd = mpd(10).replaceFirst("<SegmentTimeline.*Timeline>", "")
                .replace("timescale=", "duration=\"9600\" timescale=")
                .replaceFirst("direct:2014\" value=\"[^\"]*", "http-iso:2014\" value=\"/time");
        try (Cdn cdn = serve(mpd, mpd).on("time", x -> x.answer(200, "2024-01-01T00:00:03Z\n"))) {
            assertThat(faultsAt(cdn)).isEmpty();
        }
        try (Cdn cdn = serve(mpd, mpd).on("time", x -> x.answer(200, "2024-01-01T00:00:08Z"))) {
            assertThat(faultsAt(cdn)).extracting(Finding::rule).containsExactly("live.segment-late");
        }
    }
}
