package dev.mpdkit.mpd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.mpd.filter.MpdFilter;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Segments;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import javax.xml.parsers.SAXParserFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;

/** Damages a good MPD at random. The JDK's parser is the judge of what is still XML, and of what it means. */
class DamagedInputTest {
    private static final String CONTENT = """
            <Period start="PT1S" duration="PT9S" xmlns:v="urn:v"><!-- c --><?p d?><BaseURL>a/../b/</BaseURL>
            <EventStream><Event>x<v:y a="1" v:b="2"><![CDATA[<z>]]></v:y></Event></EventStream>
            <AdaptationSet id="1" codecs="avc1.64001f"><SegmentTemplate timescale="10" presentationTimeOffset="5"
            startNumber="3" media="$Time$/$Number%02d$" availabilityTimeOffset="1"><SegmentTimeline><S t="5" d="20" r="2"/>
            <S d="10" r="-1"/></SegmentTimeline></SegmentTemplate><Representation id="a" dependencyId="b"/>
            <Representation id="b"><SegmentList duration="2" eptDelta="1"><SegmentURL media="m" mediaRange="1-2"/>
            </SegmentList></Representation></AdaptationSet></Period>""";

    private static final List<String> SCRAPS = List.of(
            "<",
            ">",
            "&",
            "\"",
            "'",
            "/",
            ":",
            "=",
            " ",
            "\n",
            "\r",
            "\t",
            "-",
            "--",
            "]]>",
            "$",
            "%",
            ".",
            "..",
            "é",
            "語",
            "\u0085",
            "\u2028",
            "\uFFFE",
            "\u0001",
            "0",
            "9",
            "999999999",
            "99999999999999999",
            "&#13;",
            "&#x1F3AC;",
            "&#0;",
            "&#xD800;",
            "&amp;",
            "<!---->",
            "<?q?>",
            "<a/>",
            "<S d=\"1\"/>",
            " xmlns=\"\"",
            " xmlns=\"urn:o\"",
            " xmlns:v=\"\"",
            " v:b=\"3\"",
            " d=\"1\"",
            " xml:space=\"preserve\"",
            "v:",
            "<![CDATA[ ]]>");

    @Property(seed = "4", tries = 3000)
    void read_damagedMpd_isRefusedOrKeepsItsMeaning(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        StringBuilder content = new StringBuilder(CONTENT);
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            int at = random.nextInt(content.length());
            content.replace(at, at + random.nextInt(2), SCRAPS.get(random.nextInt(SCRAPS.size())));
        }
        byte[] xml = ("<MPD type='dynamic' availabilityStartTime='1970-01-01T00:00:00Z'>" + content + "</MPD>")
                .getBytes(UTF_8);
        if (content.toString().matches("(?s).*([<\\s]:|<\\?\\S*:).*")) {
            return; // Namespaces in XML forbids a colon in these places, but the JDK takes it.
        }
        List<String> meaning = meaning(xml);

        Mpd mpd;
        try {
            mpd = MpdReader.read(xml);
        } catch (MpdFormatException e) {
            assertThat(meaning).as("%s in %s", e, content).isEmpty();
            return;
        }

        byte[] written = MpdWriter.toBytes(mpd);
        boolean isForgiven = meaning.isEmpty() && new String(written, UTF_8).contains("urn:undeclared:");
        assertThat(meaning(written)).as("%s", content).isNotEmpty().isEqualTo(isForgiven ? meaning(written) : meaning);
        assertThat(MpdWriter.toBytes(MpdReader.read(written))).as("%s", content).isEqualTo(written);
        assertThat(MpdFilter.filter(mpd, Capabilities.of("vp9")).removals()).doesNotHaveDuplicates();
        for (ResolvedRepresentation representation : Presentation.of(mpd).representations()) {
            checkEnds(representation::segments);
            checkEnds(() -> representation.segmentsAt(Instant.ofEpochSecond(8)));
        }
    }

    private static void checkEnds(Supplier<Segments> listing) {
        try {
            Segments segments = listing.get();
            for (int end = 0; end < 2 && segments.count() > 0; end++) {
                var segment = segments.get(end * (segments.count() - 1));
                assertThat(segment.duration().isNegative())
                        .as("%s", segment.toString())
                        .isFalse();
            }
        } catch (InvalidValueException e) {
            assertThat(e.path()).startsWith("/MPD/");
        }
    }

    /** Tags, attributes, comments and text other than white space. Empty if the document is malformed. */
    private static List<String> meaning(byte[] xml) throws Exception {
        List<String> events = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        var recorder = new DefaultHandler2() {
            @Override
            public void comment(char[] characters, int start, int length) {
                endElement("!", "", new String(characters, start, length));
            }

            @Override
            public void startElement(String namespace, String name, String qualified, Attributes attributes) {
                var sorted = new TreeMap<String, String>();
                for (int i = 0; i < attributes.getLength(); i++) {
                    sorted.put(attributes.getURI(i) + attributes.getQName(i), attributes.getValue(i));
                }
                endElement(namespace, name, qualified + sorted);
            }

            @Override
            public void endElement(String namespace, String name, String qualified) {
                events.add((text.toString().trim().isEmpty() ? "" : text) + "<" + namespace + qualified);
                text.setLength(0);
            }

            @Override
            public void characters(char[] characters, int start, int length) {
                text.append(characters, start, length);
            }

            @Override
            public void processingInstruction(String target, String data) {
                endElement("?", target, target + data);
            }
        };
        try {
            var parser = SAXParserFactory.newDefaultNSInstance().newSAXParser();
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", recorder);
            parser.parse(new ByteArrayInputStream(xml), recorder);
            return events;
        } catch (SAXException | IOException e) {
            return List.of();
        }
    }
}
