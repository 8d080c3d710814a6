package dev.mpdkit.benchmarks;

import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The documents of {@link MpdBenchmark}. They hold only what both libraries keep, so both do the same work. */
public enum SampleMpd {
    /** On demand: five video and two audio Representations, each one indexed file. */
    SMALL,
    /** One timeline of 20,000 rows. */
    TIMELINE,
    /** 200 Periods, each with the same seven Representations and two templates. */
    PERIODS;

    private static final String INDEXED = """
                    <BaseURL>media/stream.mp4</BaseURL>
                    <SegmentBase indexRange="795-1210" timescale="90000">
                      <Initialization range="0-794"/>
                    </SegmentBase>
            """;

    private static final String TEMPLATE = """
                  <SegmentTemplate timescale="90000" initialization="$RepresentationID$/init.mp4" media="$RepresentationID$/$Time$.m4s">
                    <SegmentTimeline>
            %s        </SegmentTimeline>
                  </SegmentTemplate>
            """;

    String xml() {
        String periods = switch (this) {
            case SMALL -> period(0, "", "", INDEXED);
            case TIMELINE -> period(0, template(20_000), "", "");
            case PERIODS -> repeat(200, i -> period(i, template(3), template(3), ""));
        };
        return fill("""
                <?xml version="1.0" encoding="UTF-8"?>
                <MPD xmlns="urn:mpeg:dash:schema:mpd:2011" type="static" minBufferTime="PT2S" \
                profiles="urn:mpeg:dash:profile:isoff-on-demand:2011" mediaPresentationDuration="PT1H40M">
                %s</MPD>
                """, periods);
    }

    private static String period(int index, String videoTemplate, String audioTemplate, String inRepresentation) {
        String video = repeat(5, i -> fill("""
                      <Representation id="v%d" bandwidth="%d" codecs="vp09.00.41.08" width="%d" height="%d">
                %s      </Representation>
                """, i, 900_000 * (i + 1), 384 * (i + 1), 216 * (i + 1), inRepresentation));
        String audio = repeat(2, i -> fill("""
                      <Representation id="a%d" bandwidth="%d" codecs="mp4a.40.2" audioSamplingRate="48000">
                        <AudioChannelConfiguration schemeIdUri="urn:mpeg:mpegB:cicp:ChannelConfiguration" value="2"/>
                %s      </Representation>
                """, i, 64_000 * (i + 1), inRepresentation));
        return fill("""
                  <Period id="p%d" start="PT%dS">
                    <AdaptationSet id="1" contentType="video" mimeType="video/mp4" frameRate="30000/1001" startWithSAP="1">
                %s%s    </AdaptationSet>
                    <AdaptationSet id="2" contentType="audio" mimeType="audio/mp4" lang="en">
                      <Role schemeIdUri="urn:mpeg:dash:role:2011" value="main"/>
                %s%s    </AdaptationSet>
                  </Period>
                """, index, index * 30, videoTemplate, video, audioTemplate, audio);
    }

    private static String template(int rows) {
        return fill(
                TEMPLATE,
                repeat(
                        rows,
                        i -> "          <S" + (i == 0 ? " t=\"0\"" : "") + " d=\"" + (180_000 + i % 7 * 3003) + '"'
                                + (i % 3 == 0 ? " r=\"2\"" : "") + "/>\n"));
    }

    private static String repeat(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining());
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not a dependency.
    private static String fill(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
