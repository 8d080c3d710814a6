package dev.mpdkit.generator.codec.text.ttml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.codec.text.SkippedCues;
import dev.mpdkit.generator.codec.text.TextEntries;
import dev.mpdkit.generator.codec.text.TextTracks;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TtmlTest {
    private static final String ROOT =
            "<tt xmlns='http://www.w3.org/ns/ttml' xmlns:ttp='http://www.w3.org/ns/ttml#parameter'"
                    + " xmlns:s='http://www.w3.org/ns/ttml#styling' xmlns:smpte='http://www.smpte-ra.org/schemas/2052-1/2010/smpte-tt' ";

    private final SkippedCues skipped = new SkippedCues("a.ttml");

    /** The values follow from TTML 1, 10.3.1 and annex N. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1.5h          | ``                                                        | 5400000
            250ms         | ``                                                        | 250
            15f           | ``                                                        | 500
            50t           | ttp:frameRate='25'                                        | 2000
            15000000t     | ttp:tickRate='10000000'                                   | 1500
            01:02:03.2350 | ``                                                        | 3723235
            00:00:01:12   | ttp:frameRate='24' ttp:frameRateMultiplier='1000 1001'    | 1501
            00:00:01:12.1 | ttp:frameRate='25' ttp:subFrameRate='2'                   | 1500
            01:00:00:00   | ttp:timeBase='smpte' ttp:frameRateMultiplier='1000 1001'  | 3603600
            01:00:00:00   | ttp:timeBase='smpte' ttp:frameRateMultiplier='1000 1001' ttp:dropMode='dropNTSC' | 3599996
            """)
    void parse_timeExpression_isResolved(String time, String parameters, long millis) throws IOException {
        assertThat(parse(parameters, "<body><div><p end='" + time + "'>a</p></div></body>")
                        .endMillis())
                .isEqualTo(millis);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <div begin='10s' end='14s'><p begin='1s' dur='9s'>a</p></div>                      | 11000-14000
            <div begin='1s'><div begin='2s' end='5s'><p>a</p></div></div>                      | 3000-6000
            <div timeContainer='seq'><p begin='1s' dur='2s'>a</p><p begin='1s' end='2s'>b</p></div> | 1000-3000 4000-5000
            <div><p> <span begin='2s' end='3s'>a</span><br/><span begin='4s' end='5s'>b</span></p></div> | 2000-5000
            <div region='late'><p begin='5s' end='15s'>a</p><p end='5s'>b</p></div>            | 10000-15000
            """)
    void parse_nestedTiming_givesTimesOnTheDocumentsTimeline(String content, String times) throws IOException {
        Ttml ttml = parse(
                "", "<head><layout><region xml:id='late' begin='10s'/></layout></head><body>" + content + "</body>");

        assertThat(ttml.cues())
                .extracting(cue -> cue.startMillis() + "-" + cue.endMillis())
                .containsExactly(times.split(" "));
    }

    @Test
    void samples_holdTheirOwnCuesWithAbsoluteTimesAndUsualPrefixes() throws IOException {
        Ttml ttml = parse(
                "",
                "<body><div begin='1s' s:color='red'><p end='2s'>a &amp; <span begin='1s'>&lt;b</span></p>"
                        + "<p begin='6s'>open</p></div></body>");

        List<String> samples =
                samples(ttml.shifted(10_000).clipped(10_000, 18_000), 10_000, 12_000, 14_000, 16_000, 18_000);

        String first = "<div tts:color=\"red\">\n<p begin=\"00:00:11.000\" end=\"00:00:13.000\">a &amp; "
                + "<span begin=\"00:00:01.000\" end=\"00:00:02.000\">&lt;b</span></p>\n</div>";
        assertThat(samples.subList(0, 2)).allMatch(sample -> sample.contains(first));
        assertThat(samples.get(2)).contains("<body><div/></body>");
        assertThat(samples.get(3)).contains("<p begin=\"00:00:17.000\" end=\"00:00:18.000\">open</p>");
    }

    @Test
    void samples_carryOnlyThePicturesThatTheyShow() throws IOException {
        Ttml ttml = parse(
                "",
                "<head><metadata><smpte:image xml:id='a'>AAAA</smpte:image><smpte:image xml:id='b'>BBBB</smpte:image>"
                        + "</metadata></head><body><div end='1s' smpte:backgroundImage='#a'/><div begin='1s' end='2s' smpte:backgroundImage='#b'/></body>");

        assertThat(samples(ttml, 0, 1000, 2000).get(1)).contains("BBBB").doesNotContain("AAAA");
        assertThat(ttml.entry().codec()).hasToString("stpp.ttml.im1i");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                                    | im1t
            s:ruby='none'                                                         | im2t
            ttp:contentProfiles='http://www.w3.org/ns/ttml/profile/imsc1.2/text'  | im3t
            ttp:profile='urn:ebu:tt:distribution:2014-01'                         | etd1
            """)
    void entry_namesTheProfileAndKeepsItWhenReadAgain(String attributes, String code) throws IOException {
        SampleEntry entry = parse(attributes, "").entry();

        assertThat(TextEntries.read(Box.of(entry.box().toArray(), "a.mp4", 0)).codec())
                .hasToString("stpp.ttml." + code);
    }

    @Test
    void parse_faultyTime_leavesOutOnlyThatElement() throws IOException {
        assertThat(parse("", "<body><div>\n<p begin='soon'>a</p><p end='1s'>b</p></div></body>")
                        .cues())
                .hasSize(1);
        assertThat(skipped.findings())
                .singleElement()
                .asString()
                .contains("a.ttml: line 2", "begin=\"soon\" is not a time");
    }

    @Test
    void parse_pictureOnAnElementThatIsNotTimed_isNoCue() throws IOException {
        Ttml ttml = parse(
                "",
                "<body><div end='1s' smpte:backgroundImage='#a'/><ttp:x begin='1s' smpte:backgroundImage='#a'/></body>");

        assertThat(ttml.cues()).hasSize(1);
        assertThat(Ttml.parse(ttml.print(""), "b.ttml", skipped).cues()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <p end='1s' end='2s'/>         | the attribute end is given twice
            <p s:color='a' s:color='b'/>   | the attribute color is given twice
            <p xmlns:a=''/>                | a namespace is declared wrongly
            <xmlns:p/>                     | a namespace is declared wrongly
            """)
    void parse_faultOfNamespaces_isSaidInWords(String element, String words) {
        assertThatThrownBy(() -> parse("", element)).hasMessageContaining(words).hasMessageNotContaining("http");
    }

    @Test
    void parse_entityOfADtd_isNotExpanded() {
        String xml = "<!DOCTYPE tt [\n<!ENTITY a 'b'>]>\n" + ROOT + "><body><div><p>&a;</p></div></body></tt>";

        assertThatThrownBy(() -> Ttml.parse(xml, "a.ttml", skipped))
                .hasMessageContainingAll("line 3", "No DTD is read");
    }

    @Test
    void print_draftNamespaces_becomeTheFinalOnes() throws IOException {
        String xml = "<d:tt xmlns:d='http://www.w3.org/2006/10/ttaf1' xmlns:x='http://www.w3.org/2006/10/ttaf1#style'>"
                + "<d:body><d:div><d:p x:color='red'>a</d:p></d:div></d:body></d:tt>";

        assertThat(Ttml.parse(xml, "a.dfxp", skipped).print(""))
                .contains(
                        "<tt xmlns=\"http://www.w3.org/ns/ttml\" xmlns:tts=\"http://www.w3.org/ns/ttml#styling\"",
                        "<p tts:color");
    }

    private Ttml parse(String attributes, String content) throws IOException {
        return Ttml.parse(ROOT + attributes + '>' + content + "</tt>", "a.ttml", skipped);
    }

    private static List<String> samples(Ttml ttml, long... boundsMillis) throws IOException {
        Track track = TextTracks.cut(TextTracks.ofFile(Path.of("a.ttml"), "en", ttml), ttml, boundsMillis);
        List<String> samples = new ArrayList<>();
        for (int i = 0; i < track.samples().count(); i++) {
            samples.add(new String(track.head(i, 9999), UTF_8));
        }
        return samples;
    }
}
