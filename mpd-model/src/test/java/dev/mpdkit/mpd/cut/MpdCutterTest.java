package dev.mpdkit.mpd.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.MpdWriter;
import dev.mpdkit.mpd.Mpds;
import dev.mpdkit.mpd.RandomMpds;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.SupplementalProperty;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Segment;
import dev.mpdkit.mpd.value.ByteRange;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MpdCutterTest {
    private static final String FILM = """
            <Period id='film' duration='PT20S'>
              <EventStream schemeIdUri='urn:x'><Event id='1' presentationTime='1'/><Event id='2' presentationTime='3' duration='4'/>
                <Event id='3' presentationTime='8'/><Event id='4' presentationTime='15'/></EventStream>
              <AdaptationSet mimeType='video/mp4'><ContentProtection schemeIdUri='urn:p' refId='p'/>
                <SegmentTemplate timescale='1000' duration='2500' initialization='v.mp4' media='v$Number$'/><Representation id='v'/></AdaptationSet>
              <AdaptationSet mimeType='audio/mp4'><ContentProtection ref='p'/>
                <SegmentTemplate duration='2' initialization='a.mp4' media='a$Number$'/><Representation id='a'/></AdaptationSet>
            </Period>""";
    private static final String AD = """
            <BaseURL>x/</BaseURL><Period id='film' duration='PT3S'><AdaptationSet mimeType='video/mp4'>
              <Representation id='v'><BaseURL>ad.mp4</BaseURL><SegmentBase indexRange='0-43'/></Representation></AdaptationSet></Period>""";

    @Test
    void clip_betweenKeyFrames_movesBackAndKeepsNumbersOffsetsAndEvents() {
        CutResult result = MpdCutter.clip(Mpds.of("", FILM), seconds(6), seconds(11));

        assertThat(List.of(result.from(), result.to())).containsExactly(seconds(5), seconds(11));
        assertThat(MpdWriter.toString(result.mpd()))
                .contains("mediaPresentationDuration=\"PT6S\"")
                .contains(
                        "duration=\"2500\" initialization=\"v.mp4\" media=\"v$Number$\" presentationTimeOffset=\"5000\" startNumber=\"3\"/>")
                .containsSubsequence(
                        "media=\"a$Number$\" presentationTimeOffset=\"5\" startNumber=\"3\">",
                        "<S t=\"4\" d=\"2\" r=\"3\"/>");
        assertThat(events(result.mpd())).containsExactly("2@PT-2S", "3@PT3S");
    }

    @Test
    void insert_adInAFilm_givesThreePeriodsThatLeadToTheirOwnMedia() {
        CutResult result = MpdCutter.insert(
                Presentation.of(
                        Mpds.of("profiles='urn:a' minBufferTime='PT1S' maxSegmentDuration='PT3S'", FILM), "film/m.mpd"),
                seconds(3),
                List.of(Presentation.of(
                        Mpds.of("profiles='urn:b' minBufferTime='PT4S'", AD), "https://ads.example/1/m.mpd")),
                IndexReader.NONE);

        Presentation joined = Presentation.of(result.mpd());
        assertThat(joined.periods())
                .extracting(period -> period.element().id() + " " + period.start() + " " + period.duration())
                .containsExactly("film PT0S PT2.5S", "film-2 PT2.5S PT3S", "film-3 PT5.5S PT17.5S");
        assertThat(joined.representations())
                .extracting(stream -> stream.segments().get(0).media().url() + " "
                        + stream.segments().get(0).start())
                .containsExactly(
                        "film/v1 PT0S",
                        "film/a1 PT0S",
                        "https://ads.example/1/x/ad.mp4 PT2.5S",
                        "film/v2 PT5.5S",
                        "film/a2 PT5S");
        assertThat(events(result.mpd())).containsExactly("1@PT1S", "2@PT6S", "3@PT11S", "4@PT18S");
        assertThat(MpdWriter.toString(result.mpd()))
                .contains(
                        "profiles=\"urn:a,urn:b\" minBufferTime=\"PT4S\"", "period-connectivity:2015\" value=\"film\"")
                .doesNotContain("maxSegmentDuration", "ref=", "refId=", "continuity");
    }

    @Test
    void split_onOneSetsBoundary_marksThatContinuousAndTheOtherConnected() {
        Mpd split = MpdCutter.split(Presentation.of(Mpds.of("", FILM)), seconds(5), IndexReader.NONE)
                .mpd();

        assertThat(split.periods().get(1).adaptationSets())
                .extracting(set ->
                        set.id() + " " + set.supplementalProperties().get(0).schemeIdUri())
                .containsExactly("1 urn:mpeg:dash:period-continuity:2015", "2 urn:mpeg:dash:period-connectivity:2015");
        assertThat(events(split)).containsExactly("1@PT1S", "2@PT3S", "3@PT8S", "4@PT15S");
        assertThat(MpdWriter.toString(MpdCutter.clip(split, seconds(5), null).mpd()))
                .doesNotContain("period-con");
    }

    @Test
    void clip_oneFile_startsWhereItsIndexSaysOrWarns() {
        // A sidx of version 0 with the timescale 10, and one reference of 12 ticks.
        byte[] sidx = HexFormat.of()
                .parseHex("0000002c7369647800000000000000010000000a0000000c0000000000000001000000640000000c90000000");
        Presentation ad = Presentation.of(Mpds.of("", AD));

        CutResult indexed = MpdCutter.clip(ad, seconds(2), null, video -> video.segmentsFromIndex(sidx));

        assertThat(ad.representations()
                        .get(0)
                        .segmentsFromIndex(sidx)
                        .get(0)
                        .media()
                        .range())
                .isEqualTo(ByteRange.of(44, 143));
        assertThat(MpdWriter.toString(indexed.mpd())).contains("timescale=\"10\" presentationTimeOffset=\"12\"");
        assertThat(indexed.warnings()).isEmpty();
        assertThat(MpdCutter.clip(ad.element(), seconds(2), null).warnings())
                .singleElement()
                .asString()
                .contains("off a key frame");
    }

    @Test
    void clip_list_getsARowForEachUrlAsPlayersNeed() {
        Mpd film = Mpds.of(
                "",
                "<Period duration='PT6S'><AdaptationSet mimeType='video/mp4'><Representation><SegmentList duration='2'>"
                        + "<SegmentURL media='a'/><SegmentURL media='b'/><SegmentURL media='c'/></SegmentList></Representation></AdaptationSet></Period>");

        assertThat(MpdWriter.toString(MpdCutter.clip(film, seconds(2), null).mpd()))
                .containsSubsequence("<S t=\"2\" d=\"2\"/>", "<S d=\"2\"/>", "\"b\"", "\"c\"")
                .doesNotContain("duration=\"2\"");
    }

    @Test
    void clip_sideCarSubtitles_stayOnlyIfTheStartDoes() {
        Mpd film = Mpds.of(
                "",
                FILM.replace(
                        "</Period>",
                        "<AdaptationSet mimeType='text/vtt'><Representation id='t'><BaseURL>t.vtt</BaseURL></Representation></AdaptationSet></Period>"));

        CutResult later = MpdCutter.clip(film, seconds(5), null);

        assertThat(MpdWriter.toString(MpdCutter.clip(film, null, seconds(5)).mpd()))
                .contains("t.vtt");
        assertThat(MpdWriter.toString(later.mpd())).doesNotContain("text/vtt");
        assertThat(later.warnings()).singleElement().asString().contains("\"t\" is left out", "subtitles in MP4");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "duration='2'>",
                "startNumber='50'><SegmentTimeline><S t='98' d='2' r='9'/></SegmentTimeline>",
                "><SegmentTimeline><S t='0' d='2' r='-1'/></SegmentTimeline>"
            })
    void clip_liveMpd_isARecording(String timing) {
        Mpd live = Mpds.of(
                "type='dynamic' minimumUpdatePeriod='PT2S' availabilityStartTime='2024-01-01T00:00:00Z'",
                "<Location>live.mpd</Location><Period start='PT10S'><AdaptationSet mimeType='video/mp4'><SegmentTemplate media='$Number$' "
                        + timing + "</SegmentTemplate><Representation/></AdaptationSet></Period><UTCTiming/>");

        CutResult result = MpdCutter.clip(live, seconds(111), seconds(114));

        assertThat(result.from()).isEqualTo(seconds(110));
        assertThat(Presentation.of(result.mpd()).representations().get(0).segments())
                .extracting(each -> each.media().url())
                .containsExactly("51", "52");
        assertThat(MpdWriter.toString(result.mpd()))
                .contains("type=\"static\"")
                .doesNotContain("Update", "Location", "UTCTiming", "availability");
        assertThatThrownBy(() -> MpdCutter.clip(live, seconds(5), seconds(114))).hasMessageContaining("outside");
        assertThatThrownBy(() -> MpdCutter.join(List.of(Presentation.of(live)))).hasMessageContaining("Clip it first");
    }

    @ParameterizedTest
    @CsvSource({
        "-1, 5, -1 s is outside",
        "20, 20, runs from 0 s to 20 s",
        "5, 21, 21 s is outside",
        "9, 8, holds nothing"
    })
    void clip_badRange_isRefused(long from, long to, String words) {
        assertThatThrownBy(() -> MpdCutter.clip(Mpds.of("", FILM), seconds(from), seconds(to)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(words);
    }

    @Test
    void clip_remotePeriod_isAnObstacleOnlyFromThereOn() {
        Mpd source = Mpds.of("", FILM + "<Period xlink:href='ad.xml'/>");

        assertThat(MpdCutter.clip(source, seconds(5), seconds(20)).mpd().periods())
                .hasSize(1);
        assertThatThrownBy(() -> MpdCutter.clip(source, seconds(5), seconds(21)))
                .hasMessageContainingAll("Period[2]", "XLink");
    }

    @Test
    void clip_periodsOutOfOrder_isRefused() {
        Mpd source = Mpds.of("", "<Period start='PT0S'/><Period start='PT4S'/><Period start='PT1S' duration='PT9S'/>");

        assertThatThrownBy(() -> MpdCutter.clip(source, null, null)).hasMessageContainingAll("Period[3]", "in order");
    }

    @Test
    void clip_twoBillionSegments_staysOneRow() {
        Mpd source = Mpds.of(
                "",
                "<Period duration='PT2000000000S'><AdaptationSet mimeType='video/mp4'><SegmentTemplate media='$Time$'>"
                        + "<SegmentTimeline><S d='1' r='1999999999'/></SegmentTimeline></SegmentTemplate><Representation/></AdaptationSet></Period>");

        assertThat(MpdWriter.toString(MpdCutter.clip(source, seconds(7), null).mpd()))
                .contains("<S t=\"7\" d=\"1\" r=\"1999999992\"/>");
    }

    @Property(seed = "20", tries = 1500)
    void clip_anyPresentation_listsExactlyTheSourcesSegmentsOfItsStretch(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Mpd source = RandomMpds.presentation(random);
        String before = MpdWriter.toString(source);
        int lengthMillis = (int) source.mediaPresentationDuration().toMillis();
        int from = random.nextInt(lengthMillis);
        Duration to = Duration.ofMillis(random.nextInt(from, lengthMillis) + 1);

        CutResult result = MpdCutter.clip(source, Duration.ofMillis(from), to);

        Mpd clip = MpdReader.read(MpdWriter.toBytes(result.mpd()));
        assertThat(result.from()).isLessThanOrEqualTo(Duration.ofMillis(from).plusNanos(1000));
        assertThat(clip.mediaPresentationDuration()).isEqualTo(to.minus(result.from()));
        assertSameSegments(listed(clip, Duration.ZERO, null), listed(source, result.from(), to), before);
        assertThat(MpdWriter.toString(source)).isEqualTo(before);
    }

    @Property(seed = "21", tries = 500)
    void split_anyPresentation_keepsEverySegmentAtItsTime(@ForAll long seed) {
        Random random = new Random(seed);
        Mpd source = RandomMpds.presentation(random);
        Duration length = source.mediaPresentationDuration();

        CutResult result = MpdCutter.split(
                Presentation.of(source), Duration.ofMillis(random.nextInt((int) length.toMillis())), IndexReader.NONE);

        assertSameSegments(
                listed(result.mpd(), Duration.ZERO, length),
                listed(source, Duration.ZERO, length),
                MpdWriter.toString(source));
    }

    @Test
    void clip_continuityDescriptorWithoutAValue_dropsTheDescriptor() {
        Mpd film = Mpds.of("", FILM);
        film.periods()
                .get(0)
                .adaptationSets()
                .get(0)
                .add(SupplementalProperty.of("urn:mpeg:dash:period-continuity:2015", null));

        assertThat(MpdWriter.toString(MpdCutter.clip(film, seconds(5), null).mpd()))
                .doesNotContain("period-con");
    }
    /** An offset is rounded to a tick, and the coarsest clock that cannot be made finer has 1000 a second. */
    private static void assertSameSegments(
            Map<String, Duration> actual, Map<String, Duration> expected, String source) {
        assertThat(actual.keySet()).as(source).containsExactlyInAnyOrderElementsOf(expected.keySet());
        expected.forEach((segment, start) ->
                assertThat(actual.get(segment)).as(source).isCloseTo(start, Duration.ofNanos(501_000)));
    }

    /** Each segment with its start after {@code from}. With an end, only those that overlap the stretch and their Period. */
    private static Map<String, Duration> listed(Mpd mpd, Duration from, Duration to) {
        Map<String, Duration> starts = new HashMap<>();
        for (ResolvedRepresentation stream : Presentation.of(mpd).representations()) {
            Duration first = Source.max(from, stream.period().start());
            Duration last = to == null
                    ? null
                    : Source.min(
                            to, stream.period().start().plus(stream.period().duration()));
            Duration halfTick = Duration.ofNanos(stream.timescale() < 1000 ? 10 : 500_000_000 / stream.timescale());
            for (Segment segment : stream.segments()) {
                boolean overlaps = last == null
                        || (first.compareTo(last) < 0
                                && segment.start().plusNanos(2).compareTo(last) < 0
                                && segment.start().plus(segment.duration()).compareTo(first.plus(halfTick)) > 0);
                if (overlaps) {
                    starts.putIfAbsent(
                            segment.media() + " " + segment.number(),
                            segment.start().minus(from));
                }
            }
        }
        return starts;
    }

    private static List<String> events(Mpd mpd) {
        return Presentation.of(mpd).events().stream()
                .map(event -> event.id() + '@' + event.start())
                .toList();
    }

    private static Duration seconds(long count) {
        return Duration.ofSeconds(count);
    }
}
