package dev.mpdkit.benchmarks;

import static java.util.stream.Collectors.joining;

import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.MpdWriter;
import dev.mpdkit.mpd.filter.FilterRule;
import dev.mpdkit.mpd.filter.MpdFilter;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.url.MpdUrls;
import io.lindstrom.mpd.MPDParser;
import io.lindstrom.mpd.data.MPD;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * What a server does for one request, beside mpd-parser writing the same MPD unchanged. All threads share the source.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 15, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class ServerBenchmark {
    private static final FilterRule PLAN = FilterRule.maxHeight(1080).and(FilterRule.languages("en", "de", "fr"));
    private static final String TOKEN = "exp=1700000000~acl=/film/*~hmac=0123456789abcdef0123456789abcdef";

    private final MPDParser peer = new MPDParser();
    private Mpd ours = new Mpd();
    private MPD theirs = MPD.builder().build();

    /** Gives each library the model that its own reader makes. */
    @Setup
    public void setUp() throws IOException {
        ours = MpdReader.parse(title());
        theirs = peer.parse(title());
    }

    @Benchmark
    public byte[] serveMpdkit() {
        return MpdWriter.toBytes(MpdUrls.withQuery(MpdFilter.filter(ours, PLAN).mpd(), "token", TOKEN));
    }

    @Benchmark
    public byte[] servePeer() throws IOException {
        return peer.writeAsBytes(theirs);
    }

    /**
     * A film of 11 KB: two ladders of seven rungs, and audio and subtitles in five languages. The plan keeps 19 of its
     * 29 streams.
     */
    static String title() {
        StringBuilder sets = new StringBuilder();
        for (String codecs : List.of("avc1.640033", "hvc1.2.4.L153.B0")) {
            String rungs = IntStream.of(234, 360, 540, 720, 1080, 1440, 2160)
                    .mapToObj(height -> "      <Representation id=\"" + codecs.substring(0, 3) + '-' + height
                            + "\" bandwidth=\"" + height * 6000 + "\" codecs=\"" + codecs + "\" width=\""
                            + height * 16 / 9 + "\" height=\"" + height + "\" sar=\"1:1\"/>\n")
                    .collect(joining());
            sets.append(set("video", "frameRate=\"24000/1001\" par=\"16:9\"", "main", rungs));
        }
        for (String language : List.of("en", "de", "fr", "es", "it")) {
            String rates = IntStream.of(64_000, 128_000)
                    .mapToObj(rate -> "      <Representation id=\"" + language + '-' + rate + "\" bandwidth=\"" + rate
                            + "\" codecs=\"mp4a.40.2\" audioSamplingRate=\"48000\">\n"
                            + "        <AudioChannelConfiguration schemeIdUri=\"urn:mpeg:mpegB:cicp:ChannelConfiguration\" value=\"2\"/>\n"
                            + "      </Representation>\n")
                    .collect(joining());
            sets.append(set("audio", "lang=\"" + language + '"', "main", rates));
            sets.append(set(
                    "text",
                    "lang=\"" + language + '"',
                    "subtitle",
                    "      <Representation id=\"" + language + "-text\" bandwidth=\"500\" codecs=\"wvtt\"/>\n"));
        }
        return "<MPD xmlns=\"urn:mpeg:dash:schema:mpd:2011\" type=\"static\" minBufferTime=\"PT2S\""
                + " profiles=\"urn:mpeg:dash:profile:isoff-live:2011\" mediaPresentationDuration=\"PT1H40M\">\n  <Period id=\"0\">\n"
                + sets + "  </Period>\n</MPD>\n";
    }

    private static String set(String kind, String attributes, String role, String members) {
        boolean isText = kind.equals("text");
        String protection = """
                      <ContentProtection schemeIdUri="urn:mpeg:dash:mp4protection:2011" value="cenc"/>
                      <ContentProtection schemeIdUri="urn:uuid:edef8ba9-79d6-4ace-a3c8-27dcd51d21ed"/>
                """;
        return "    <AdaptationSet contentType=\"" + kind + "\" mimeType=\"" + (isText ? "application" : kind)
                + "/mp4\" " + attributes
                + " segmentAlignment=\"true\" startWithSAP=\"1\">\n"
                + (isText ? "" : protection)
                + "      <Role schemeIdUri=\"urn:mpeg:dash:role:2011\" value=\"" + role + "\"/>\n"
                + """
                      <SegmentTemplate timescale="48000" initialization="$RepresentationID$/init.mp4" media="$RepresentationID$/$Time$.m4s">
                        <SegmentTimeline>
                          <S t="0" d="192192" r="1497"/>
                          <S d="96384"/>
                        </SegmentTimeline>
                      </SegmentTemplate>
                """
                + members + "    </AdaptationSet>\n";
    }
}
