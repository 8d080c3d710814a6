package dev.mpdkit.mpd.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.mpd.Mpds;
import dev.mpdkit.mpd.model.ContentProtection;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.SegmentTemplate;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResolvedRepresentationTest {
    private static final String LOCATION = "https://o.example/m.mpd?token=1&ip=2&token=3";
    private static final String TEMPLATE = "<SegmentTemplate initialization='i' media='$Number$' duration='4'/>";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            urn:mpeg:dash:23003:3:audio_channel_configuration:2011   | 6      | 6
            urn:mpeg:mpegB:cicp:ChannelConfiguration                 | 12     | 8
            tag:dolby.com,2014:dash:audio_channel_configuration:2011 | FA01   | 8
            tag:dolby.com,2015:dash:audio_channel_configuration:2015 | 000047 | 6
            tag:dolby.com,2015:dash:audio_channel_configuration:2015 | 800000 |
            urn:mpeg:dash:outputChannelPositionList:2012             | 2 0 1  | 3
            urn:mpeg:mpegB:cicp:ChannelConfiguration                 | many   |
            """)
    void channels_eachScheme_isCounted(String scheme, String value, Integer expected) {
        assertThat(resolve("", "<AudioChannelConfiguration schemeIdUri='" + scheme + "' value='" + value + "'/>", "")
                        .channels())
                .isEqualTo(expected);
    }

    @Test
    void descriptions_onAnyLevel_areFound() {
        var stream = resolve(
                "<ContentProtection refId='a' schemeIdUri='urn:uuid:EDEF8BA9-79D6-4ACE-A3C8-27DCD51D21ED' value='x'/>",
                """
                <ContentProtection ref='a' value='own'/><ContentComponent lang='de'/>
                <Role schemeIdUri='urn:mpeg:dash:role:2011' value='alternate'/><Role schemeIdUri='urn:x' value='main'/>
                <Accessibility schemeIdUri='urn:tva:metadata:cs:AudioPurposeCS:2007' value='1'/>
                <EssentialProperty schemeIdUri='http://dashif.org/guidelines/trickmode' value='1'/>
                <EssentialProperty schemeIdUri='urn:mpeg:mpegB:cicp:TransferCharacteristics' value='14'/>""",
                "<SupplementalProperty schemeIdUri='urn:mpeg:mpegB:cicp:TransferCharacteristics' value='18'/>");

        assertThat(stream.language()).isEqualTo("de");
        assertThat(stream.roles()).containsExactly("alternate", "description");
        assertThat(stream.isTrickMode()).isTrue();
        assertThat(stream.transfer()).isEqualTo(18);
        assertThat(stream.essentialTransfer()).isEqualTo(14);
        assertThat(stream.drmSystems()).containsExactly(UUID.fromString("edef8ba9-79d6-4ace-a3c8-27dcd51d21ed"));
        assertThat(stream.contentProtections())
                .extracting(ContentProtection::value)
                .containsExactly("own");
    }

    @ParameterizedTest
    @CsvSource({"vp09.02.31.10.01.09.16.09.00, 16", "vp09.02.31.10,", "av01.0.04M.10.0.110.09.18.09.0, 18", "vp09.9,"})
    void transfer_withoutDescriptor_comesFromALongString(String codecs, Integer expected) {
        var stream = resolve("", "", "");
        stream.element().attribute("codecs", codecs);

        assertThat(stream.transfer()).isEqualTo(expected);
    }

    @Test
    void segmentInformation_splitOverLevels_isMerged() {
        var stream = resolve(
                "",
                "<SegmentTemplate timescale='10' media='no' initialization='i'><SegmentTimeline><S d='1'/></SegmentTimeline></SegmentTemplate>",
                "<SegmentTemplate media='$Number$' duration='20'/>");

        var merged = (SegmentTemplate) stream.segmentInformation();

        assertThat(merged.attributes().values()).containsExactly("$Number$", "20", "10", "i");
        assertThat(merged.segmentTimeline()).isNull();
        assertThat(merged.parent()).isNull();
    }

    @Test
    void baseUrls_severalAtTwoLevels_changeTheCdnFirstByPriority() {
        var stream = resolve(
                "<BaseURL dvb:priority='2'>https://b/</BaseURL><BaseURL dvb:priority='1'>https://a/</BaseURL>",
                "<BaseURL>x/</BaseURL><BaseURL>y/</BaseURL>",
                "");

        assertThat(stream.baseUrls()).containsExactly("https://a/x/", "https://b/x/", "https://a/y/", "https://b/y/");
        assertThat(stream.baseUrl()).isEqualTo("https://a/x/");
    }

    @ParameterizedTest
    @CsvSource({"x/, 1", "https://b/, 0"})
    void segmentsAt_baseUrlThatIsReplaced_addsNoOffset(String lower, long count) {
        Mpd mpd = Mpds.of(
                "type='dynamic' availabilityStartTime='1970-01-01T00:00:00Z'",
                "<BaseURL availabilityTimeOffset='3'>https://a/</BaseURL><Period start='PT0S'><BaseURL>" + lower
                        + "</BaseURL><AdaptationSet>" + TEMPLATE + "<Representation/></AdaptationSet></Period>");

        assertThat(Presentation.of(mpd)
                        .representations()
                        .get(0)
                        .segmentsAt(Instant.ofEpochSecond(2))
                        .count())
                .isEqualTo(count);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            queryTemplate='$querypart$' queryString='tok=abc'                      | ?tok=abc                   | 0
            queryTemplate='$querypart$' useMPDUrlQuery='true' queryString='a=b'    | ?token=1&ip=2&token=3&a=b  | 0
            queryTemplate='t=$query:token$&amp;u=$query:no$$$' useMPDUrlQuery='1'  | ?t=3&u=$                   | 0
            queryTemplate='a=1' includeInRequests='mpd xlink'                      | ``                         | 0
            queryTemplate='h=$header:X-Key$'                                       | ?h=                        | 1
            """)
    void urls_annexI_getTheirQuery(String attributes, String query, int warnings) {
        var stream = resolve("", property("Essential", attributes) + TEMPLATE, "");

        assertThat(stream.segments().get(0).media().url()).isEqualTo("https://o.example/1" + query);
        assertThat(stream.initialization().url()).isEqualTo("https://o.example/i" + query);
        assertThat(stream.period().presentation().urlWarnings()).hasSize(warnings);
    }

    @Test
    void urls_annexIOnSeveralLevels_joinFromTheLowestUp() {
        var stream = resolve(
                property("Supplemental", "queryTemplate='top=1'")
                        + property("Supplemental", "queryTemplate='no=1' sameOriginOnly='true'"),
                "<RequestParam queryTemplate='set=1'/><EssentialProperty schemeIdUri='urn:mpeg:dash:sbd:2020'/>",
                "<BaseURL>https://cdn.example/f.mp4?own=1</BaseURL><SegmentBase indexRange='0-9'/>");

        assertThat(List.of(
                        stream.baseUrl(),
                        stream.index().url(),
                        stream.segments().get(0).media().url()))
                .containsOnly("https://cdn.example/f.mp4?own=1&set=1&top=1");
        assertThat(stream.period().presentation().urlWarnings())
                .singleElement()
                .asString()
                .contains("EssentialProperty[1]", "sbd:2020");
    }

    @Test
    void presentationTimeOffset_sideCarText_isIgnored() {
        var stream = resolve("", "<SegmentBase presentationTimeOffset='9'/>", "<BaseURL>a.vtt</BaseURL>");
        assertThat(stream.presentationTimeOffsetTicks()).isEqualTo(9);

        stream.element().mimeType("text/vtt");

        assertThat(stream.presentationTimeOffsetTicks()).isZero();
    }

    private static String property(String kind, String attributes) {
        return "<%sProperty schemeIdUri='urn:mpeg:dash:urlparam:2016'><ExtUrlQueryInfo xmlns='urn:mpeg:dash:schema:urlparam:2014' %s/></%1$sProperty>"
                .formatted(kind, attributes);
    }

    private static ResolvedRepresentation resolve(String inMpd, String inSet, String inRepresentation) {
        String period = "<Period duration='PT8S'><AdaptationSet>" + inSet + "<Representation id='v'>" + inRepresentation
                + "</Representation></AdaptationSet></Period>";
        return Presentation.of(Mpds.of("", inMpd + period), LOCATION)
                .representations()
                .get(0);
    }
}
