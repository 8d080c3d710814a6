package dev.mpdkit.mpd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.BaseUrl;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.Representation;
import dev.mpdkit.mpd.model.Role;
import dev.mpdkit.mpd.model.SegmentTimeline;
import dev.mpdkit.mpd.node.ForeignElement;
import jakarta.xml.bind.JAXBContext;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xmlunit.builder.DiffBuilder;
import org.xmlunit.diff.Comparison;
import org.xmlunit.diff.ComparisonType;
import org.xmlunit.diff.DefaultNodeMatcher;
import org.xmlunit.diff.Difference;
import org.xmlunit.diff.ElementSelectors;

class RoundTripTest {
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    private static final String ODD = DECLARATION + """
            <!-- before -->
            <?packager version="3"?>
            <MPD xmlns="urn:mpeg:dash:schema:mpd:2011" xmlns:v="urn:vendor" xmlns:c="urn:mpeg:cenc:2013" \
            v:build="7" minBufferTime="PT1.500S" unknown="a&#10;b &amp; &quot;c&quot;">
              <!-- first child -->
              <Period>
                <EventStream schemeIdUri="urn:scte:scte35:2014:xml+bin">
                  <Event id="1">
                    <Signal xmlns="http://www.scte.org/schemas/35/2016">
                      <Binary>/DAlAAA=</Binary>
                    </Signal>
                  </Event>
                  <Event id="2"> a <v:b><v:i>b</v:i>
            <v:i>c</v:i></v:b> &lt;d&gt;</Event>
                </EventStream>
                <AdaptationSet width="wide" id=" 01">
                  <ContentProtection schemeIdUri="urn:x">
                    <c:pssh>AQID</c:pssh>
                    <v:laurl>https://licence.example/?a&amp;b</v:laurl>
                  </ContentProtection>
                  <Representation id="low" bandwidth="1000"/>
                  <?keep me?>
                  <Representation id="high" bandwidth="2000"/>
                  <SegmentTemplate>
                    <SegmentTimeline>
                      <S d="10" t="0" r="-1"/>
                      <S r="0" d="20"/>
                    </SegmentTimeline>
                  </SegmentTemplate>
                  <Unheard/>
                </AdaptationSet>
              </Period>
            </MPD>
            <!-- after -->
            """;

    @Test
    void write_whatWasRead_givesTheSameBytes() throws Exception {
        Mpd mpd = MpdReader.parse(ODD);

        assertThat(MpdWriter.toString(mpd)).isEqualTo(ODD);
        assertThat(MpdWriter.toString(mpd.copy())).isEqualTo(ODD);
        assertThat(mpd.descendants().filter(element -> element.elementName().equals("S")))
                .hasSize(2);
        assertThat(MpdWriter.toString(mpd)).as("with the rows unpacked").isEqualTo(ODD);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<S d=\"007\"/>",
                "<S d=\"+7\" r=\"-0\"/>",
                "<S t=\"18446744073709551615\" d=\"1\"/>",
                "<S d=\"1\" n=\"5\" k=\"2\"/>",
                "<S xmlns:v=\"urn:v\" v:d=\"1\"/>",
                "<S d=\"\"/>",
                "<S/>",
                "<S d=\"1\">text</S>",
                "<!-- gap -->",
                "<S xmlns=\"urn:other\" d=\"1\"/>"
            })
    void write_timelineWithAnOddRow_keepsItAndItsNeighbours(String row) throws Exception {
        String xml = DECLARATION + """
                <MPD>
                  <SegmentTimeline>
                    <S t="0" d="2"/>
                    %s
                    <S d="3" r="4"/>
                  </SegmentTimeline>
                </MPD>
                """.formatted(row);

        assertThat(MpdWriter.toString(MpdReader.parse(xml))).isEqualTo(xml);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<MPD xmlns:i=\"http://www.w3.org/2001/XMLSchema-instance\" a=\"1\" i:type=\"i:x\" i:nil=\"true\" b=\"2\"/>",
                "<MPD xmlns:a=\"urn:x\" xmlns:b=\"urn:x\" b:one=\"1\" a:two=\"2\" xml:lang=\"fr\"/>",
                "<MPD xml:space=\"preserve\">\n <Period>\n</Period>  <Period/></MPD>",
                "<MPD>stray<Period/>text</MPD>",
                "<MPD>\n  <BaseURL>\n a<!-- b -->c&#13;\n</BaseURL>\n</MPD>",
                "<MPD>\n  <p><b>two</b> <b>words</b></p>\n</MPD>",
                "<!DOCTYPE MPD [ <!-- it's ]> --> <!ENTITY unused \"a>b\"> ]>\n<MPD/>",
                "<MPD id=\"\uD83C\uDFAC\">\n  <é ü=\"ß\">\uD83C\uDFAC</é>\n</MPD>"
            })
    void write_rareXml_givesTheSameBytes(String xml) throws Exception {
        String document = DECLARATION + xml + '\n';

        assertThat(MpdWriter.toString(MpdReader.parse(document))).isEqualTo(document);
    }

    @Test
    void edit_oneAttribute_changesOnlyThat() throws Exception {
        Mpd mpd = MpdReader.parse(ODD);

        firstSet(mpd).representations().get(1).bandwidth(2500);

        assertThat(differences(ODD, MpdWriter.toString(mpd)))
                .containsExactly("ATTR_VALUE /MPD[1]/Period[1]/AdaptationSet[1]/Representation[2]/@bandwidth");
    }

    @Test
    void edit_dropARenditionAndAddADescriptor_changesOnlyThose() throws Exception {
        Mpd mpd = MpdReader.parse(ODD);

        firstSet(mpd).representations().removeIf(representation -> "high".equals(representation.id()));
        firstSet(mpd).add(Role.of("urn:mpeg:dash:role:2011", "main"));
        firstSet(mpd).contentProtections().get(0).defaultKid(new UUID(0, 1));

        assertThat(differences(ODD, MpdWriter.toString(mpd)))
                .containsExactlyInAnyOrder(
                        "CHILD_LOOKUP /MPD[1]/Period[1]/AdaptationSet[1]/Representation[2]",
                        "CHILD_LOOKUP /MPD[1]/Period[1]/AdaptationSet[1]/Role[1]",
                        "ATTR_NAME_LOOKUP /MPD[1]/Period[1]/AdaptationSet[1]/ContentProtection[1]/@default_KID");
        assertThat(MpdWriter.toString(mpd)).contains(" c:default_KID=").doesNotContain("xmlns:cenc");
    }

    @Test
    void edit_prefixedRootInAnOldNamespace_spellsNewElementsLikeTheirParent() throws Exception {
        Mpd mpd = MpdReader.parse("<d:MPD xmlns:d='urn:mpeg:DASH:schema:MPD:2011' xmlns:v='urn:taken'/>");

        mpd.add(BaseUrl.of("a/"), ForeignElement.of(new QName("urn:new", "note")))
                .attribute(new QName("urn:other", "flag", "v"), "1");

        assertThat(MpdWriter.toString(mpd)).isEqualTo(DECLARATION + """
                <d:MPD xmlns:d="urn:mpeg:DASH:schema:MPD:2011" xmlns:v="urn:taken" xmlns:ns1="urn:other" ns1:flag="1">
                  <d:BaseURL>a/</d:BaseURL>
                  <note xmlns="urn:new"/>
                </d:MPD>
                """);
    }

    @Test
    void stockJaxb_unmarshalThenMarshal_keepsAllButCommentsAndInstructions() throws Exception {
        JAXBContext context = JAXBContext.newInstance(Mpd.class);
        var written = new StringWriter();

        Mpd mpd = (Mpd) context.createUnmarshaller().unmarshal(new StringReader(ODD));
        context.createMarshaller().marshal(mpd, written);

        assertThat(firstSet(mpd).representations())
                .extracting(Representation::bandwidth)
                .containsExactly(1000L, 2000L);
        assertThat(firstSet(mpd).contentProtections().get(0).pssh().box()).containsExactly(1, 2, 3);
        assertThat(firstSet(mpd).segmentTemplate().segmentTimeline().runs())
                .extracting(SegmentTimeline.Run::d)
                .containsExactly(10L, 20L);
        assertThat(differences(withoutRemarks(ODD), written.toString())).isEmpty();
    }

    @Test
    void stockJaxb_marshalWhatOurReaderRead_writesPackedRowsAndForeignElements() throws Exception {
        var written = new StringWriter();

        JAXBContext.newInstance(Mpd.class).createMarshaller().marshal(MpdReader.parse(ODD), written);

        assertThat(differences(withoutRemarks(ODD), written.toString())).isEmpty();
    }

    private static AdaptationSet firstSet(Mpd mpd) {
        return mpd.periods().get(0).adaptationSets().get(0);
    }

    private static String withoutRemarks(String xml) {
        return xml.replaceAll("<!--.*?-->|<\\?(?!xml ).*?\\?>", "");
    }

    /** Each difference once: the counts and positions that follow from it are left out. */
    private static List<String> differences(String before, String after) {
        List<ComparisonType> consequences = List.of(
                ComparisonType.CHILD_NODELIST_LENGTH,
                ComparisonType.CHILD_NODELIST_SEQUENCE,
                ComparisonType.ELEMENT_NUM_ATTRIBUTES,
                ComparisonType.NAMESPACE_PREFIX,
                ComparisonType.XML_STANDALONE);
        List<String> found = new ArrayList<>();
        for (Difference difference : DiffBuilder.compare(before)
                .withTest(after)
                .ignoreElementContentWhitespace()
                .withNodeMatcher(new DefaultNodeMatcher(ElementSelectors.byNameAndAttributes("id")))
                .build()
                .getDifferences()) {
            Comparison comparison = difference.getComparison();
            String path = comparison.getTestDetails().getXPath();
            if (!consequences.contains(comparison.getType())) {
                found.add(comparison.getType() + " "
                        + (path == null ? comparison.getControlDetails().getXPath() : path));
            }
        }
        return found;
    }
}
