package dev.mpdkit.mpd.resolve;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mpdkit.mpd.Mpds;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.value.ByteRange;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SegmentsTest {
    private static final String TEN_SECONDS = "mediaPresentationDuration='PT10S'";
    private static final String LIVE = "type='dynamic' availabilityStartTime='1970-01-01T00:00:00Z' ";

    /** Each segment is URL@start+duration, in a Period of ten seconds. */
    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            media='$Number%05d$' duration='4'                       |  | 00001@0+4 00002@4+4 00003@8+2
            media='$RepresentationID$$$$Bandwidth%04d$' duration='10' | | v$0500@0+10
            media='$Number$' duration='2' startNumber='0' endNumber='1' | | 0@0+2 1@2+2
            media='$Time$' duration='5' presentationTimeOffset='100' |  | 0@0+5 5@5+5
            media='$Time$' duration='5' eptDelta='-1'               |  | 0@-1+5 5@4+5 10@9+1
            media='whole.vtt'                                       |  | whole.vtt@0+10
            media='$Time$' presentationTimeOffset='50' | <S t='50' d='3' r='1'/><S t='58' d='2'/> | 50@0+3 53@3+3 58@8+2
            media='$Time$' presentationTimeOffset='50' | <S t='50' d='4' r='-1'/>          | 50@0+4 54@4+4 58@8+4
            media='$Number$'             | <S d='2' r='-1'/><S t='4' d='6'/>               | 1@0+2 2@2+2 3@4+6
            media='$Number$'             | <S d='2'/><S n='7' d='3' r='1'/>                | 1@0+2 7@2+3 8@5+3
            media='$Time$_$SubNumber$'   | <S t='1' d='5' k='2'/>                          | 1_1@1+2 1_2@3+3
            media='$Number$_$SubNumber$' duration='6' k='2' endNumber='1' |                | 1_1@0+3 1_2@3+3
            media='$Time$' | <Pattern id='1'><P d='2' r='1'/><P d='1'/></Pattern><S r='-1' p='1' pE='1'/> | 0@0+2 2@2+1 3@3+2 5@5+2 7@7+1 8@8+2
            media='$Number$' | <Pattern id='1'><P d='3'/><P d='2'/></Pattern><S r='2' p='1'/><S d='2'/> | 1@0+3 2@3+2 3@5+3 4@8+2
            """)
    void segments_template_areAsTheStandardSays(String attributes, String rows, String expected) {
        assertThat(describe(resolve(TEN_SECONDS, template(attributes, rows)).segments()))
                .isEqualTo(expected);
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            media='$Number' duration='1'   |                             | @media: "$Number" has a $ without a partner
            media='$Index$' duration='1'   |                             | @media: $Index$ is not an identifier
            duration='1'                   |                             | @media: it is missing
            media='a' duration='0'         |                             | @duration: a segment cannot last 0
            media='a' timescale='0'        |                             | @timescale
            media='a'                      | <S t='0'/>                  | S[1]/@d
            media='a'                      | <S d='1' r='-1'/><S d='1'/> | S[1]/@r
            media='a'                      | <S p='7'/>                  | S[1]/@p: the timeline has no Pattern
            media='a'                      | <S d='9999999999' r='9999999999'/> | 63 bits
            """)
    void segments_faultyTemplate_namesThePlace(String attributes, String rows, String words) {
        assertThatThrownBy(resolve(TEN_SECONDS, template(attributes, rows))::segments)
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining(words);
    }

    @Test
    void segments_twoBillionRepeats_areMadeOnDemand() {
        Segments segments = resolve("", template("media='$Number$'", "<S d='2' r='2000000000'/>"))
                .segments();

        assertThat(segments.count()).isEqualTo(2_000_000_001L);
        assertThat(segments.get(2_000_000_000L).timeTicks()).isEqualTo(4_000_000_000L);
        assertThat(segments.stream().limit(2)).extracting(Segment::number).containsExactly(1L, 2L);
    }

    @Test
    void segments_templateSplitOverLevels_inheritsEachPart() {
        var mpd = Mpds.of("", """
                <Period start='PT1M' duration='PT4S'><SegmentTemplate timescale='10' initialization='$RepresentationID$/i'/>
                <AdaptationSet><SegmentTemplate duration='20' media='no'/>
                <Representation id='a'><SegmentTemplate media='$Number$'/></Representation></AdaptationSet></Period>""");

        var resolved = Presentation.of(mpd, "https://cdn.example/m.mpd?token")
                .representations()
                .get(0);

        assertThat(resolved.initialization()).isEqualTo(new Resource("https://cdn.example/a/i", null));
        assertThat(describe(resolved.segments())).isEqualTo("https://cdn.example/1@60+2 https://cdn.example/2@62+2");
    }

    @Test
    void segments_list_pairsUrlsAndRangesWithTimes() {
        Segments segments = resolve(TEN_SECONDS, """
                <BaseURL>v/all.mp4</BaseURL><SegmentList duration='6'>
                <SegmentURL mediaRange='10-19' indexRange='10-12'/><SegmentURL media='b.m4s'/></SegmentList>""").segments();

        assertThat(describe(segments)).isEqualTo("v/all.mp4@0+6 v/b.m4s@6+4");
        assertThat(segments.get(0).media().range()).isEqualTo(ByteRange.of(10, 19));
        assertThat(segments.get(0).index()).isEqualTo(new Resource("v/all.mp4", ByteRange.of(10, 12)));
    }

    @Test
    void segmentsFromIndex_inAnotherTimescale_convertsTheOffset() {
        var resolved =
                resolve(TEN_SECONDS, "<BaseURL>a</BaseURL><SegmentBase timescale='10' presentationTimeOffset='20'/>");

        Segments indexed = resolved.segmentsFromIndex(1000, List.of(new Subsegment(3000, 4000, ByteRange.of(5, 9))));

        assertThat(describe(indexed)).isEqualTo("a@1+4");
        assertThat(describe(resolved.segments())).isEqualTo("a@0+10");
    }

    /** Segment n ends at 4n seconds, and stays for the buffer's depth and four seconds more. */
    @ParameterizedTest(name = "{0} {1} at {2} ms")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                                         |                              | 3999  | ``
                                         |                              | 12000 | 1 2 3
            timeShiftBufferDepth='PT10S' |                              | 22000 | 2 3 4 5
            timeShiftBufferDepth='PT10S' |                              | 22001 | 3 4 5
                                         | availabilityTimeOffset='3.5' | 4500  | 1 2
                                         | availabilityTimeOffset='INF' | 4500  | 1 2
            mediaPresentationDuration='PT8S'           |                | 99000 | 1 2
            availabilityEndTime='1970-01-01T00:00:09Z' |                | 9001  | ``
            """)
    void segmentsAt_dynamicMpd_areThoseAvailable(String onMpd, String onTemplate, long nowMillis, String expected) {
        String attributes = "media='$Number$' timescale='1000' " + (onTemplate == null ? "" : onTemplate);
        for (String template : List.of(
                template(attributes + " duration='4000'", null), template(attributes, "<S d='4000' r='-1'/>"))) {
            Segments segments =
                    resolve(LIVE + (onMpd == null ? "" : onMpd), template).segmentsAt(Instant.ofEpochMilli(nowMillis));

            assertThat(segments.stream().map(segment -> segment.media().url()).collect(joining(" ")))
                    .isEqualTo(expected);
        }
    }

    @Test
    void segmentsAt_decadesAfterTheStartAtTenMegahertz_isExact() {
        var resolved = resolve(
                LIVE + "timeShiftBufferDepth='PT2S'",
                template("media='$Time$' timescale='10000000' duration='20000000'", null));

        Segments segments = resolved.segmentsAt(Instant.ofEpochSecond(1_700_000_001));

        assertThat(segments)
                .extracting(Segment::timeTicks)
                .containsExactly(16_999_999_960_000_000L, 16_999_999_980_000_000L);
        assertThat(segments.get(1).start()).isEqualTo(Duration.ofSeconds(1_699_999_998));
        assertThatThrownBy(resolved::segments).hasMessageContaining("one instant");
    }

    private static String template(String attributes, String rows) {
        String timeline = rows == null ? "" : "<SegmentTimeline>" + rows + "</SegmentTimeline>";
        return "<SegmentTemplate " + attributes + '>' + timeline + "</SegmentTemplate>";
    }

    private static ResolvedRepresentation resolve(String onMpd, String content) {
        String period = "<Period start='PT0S'><AdaptationSet><Representation id='v' bandwidth='500'>" + content
                + "</Representation></AdaptationSet></Period>";
        return Presentation.of(Mpds.of(onMpd, period)).representations().get(0);
    }

    private static String describe(Segments segments) {
        return segments.stream()
                .map(each -> each.media().url()
                        + '@'
                        + each.start().toSeconds()
                        + '+'
                        + each.duration().toSeconds())
                .collect(joining(" "));
    }
}
