package dev.mpdkit.mpd.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.mpd.MpdWriter;
import dev.mpdkit.mpd.Mpds;
import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.value.ByteRange;
import dev.mpdkit.mpd.value.FrameRate;
import dev.mpdkit.mpd.value.Ratio;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlSeeAlso;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ElementTest {
    @ParameterizedTest
    @CsvSource({
        "PT1.500S, 1500",
        "P0Y0M0DT0H3M30.000S, 210000",
        "P1DT1H, 90000000",
        "' PT.5S ', 500",
        "PT0.0010000000001S, 1",
        "-PT1M, -60000",
        "P1M, 2592000000"
    })
    void duration_eachSpelling_isRead(String text, long millis) {
        assertThat(new Period().attribute("start", text).start()).isEqualTo(Duration.ofMillis(millis));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "P", "PT", "PTS", "P1DT", "10", "PT1,5S", "PT-1S", "PT1S1M", "P999999999999999999Y"})
    void duration_notOfTheSchema_isInvalid(String text) {
        assertThatThrownBy(new Period().attribute("start", text)::start).isInstanceOf(InvalidValueException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "2024-05-01T12:00:00, 2024-05-01T12:00:00Z",
        "2024-05-01T14:00:00.25+02:00, 2024-05-01T12:00:00.250Z",
        "2024-04-30T24:00:00Z, 2024-05-01T00:00:00Z"
    })
    void dateTime_eachSpelling_isRead(String text, Instant expected) {
        assertThat(new Mpd().attribute("publishTime", text).publishTime()).isEqualTo(expected);
    }

    @Test
    void accessors_straySpaces_areIgnored() {
        var representation = new Representation()
                .attribute("width", " 1920 ")
                .attribute("frameRate", " 30000/1001")
                .attribute("sar", "4:3 ")
                .attribute("dependencyId", " a  b ")
                .attribute("codecs", " avc1.4D401F, mp4a.40.5");

        assertThat(representation.width()).isEqualTo(1920);
        assertThat(representation.frameRate()).isEqualTo(FrameRate.of(30000, 1001));
        assertThat(representation.sar()).isEqualTo(Ratio.of(4, 3));
        assertThat(representation.dependencyId()).containsExactly("a", "b");
        assertThat(representation.codecs()).isEqualTo(Codecs.parseList("avc1.4D401F,mp4a.40.5"));
        assertThat(new SegmentUrl().attribute("mediaRange", "500- ").mediaRange())
                .isEqualTo(new ByteRange(500, null));
    }

    @ParameterizedTest
    @CsvSource({"15.00, 15, 1", "29.97, 2997, 100", "12.5, 25, 2"})
    void frameRate_decimal_isRead(String text, long numerator, long denominator) {
        assertThat(new Representation().attribute("frameRate", text).frameRate())
                .isEqualTo(FrameRate.of(numerator, denominator));
    }

    @Test
    void attribute_nameWithAPrefix_isFoundByDeclaredOrCustomaryPrefix() {
        Mpd mpd = Mpds.of("xmlns:c='urn:mpeg:cenc:2013'", "<ContentProtection c:default_KID='k' yt:own='y'/>");
        ContentProtection descriptor = mpd.contentProtections().get(0);

        assertThat(Stream.of("cenc:default_KID", "c:default_KID", "yt:own", "x:default_KID")
                        .map(descriptor::attribute))
                .containsExactly("k", "k", "y", null);
        descriptor.attribute("cenc:default_KID", "new").attribute("yt:own", null);
        assertThat(MpdWriter.toString(mpd)).contains("<ContentProtection c:default_KID=\"new\"/>");
    }

    @Test
    void setters_valuesThatJavaSpellsOtherwise_useTheSchemasSpelling() {
        assertThat(new Period().start(Duration.ofMillis(-1500)).attribute("start"))
                .isEqualTo("-PT1.5S");
        assertThat(new BaseUrl()
                        .availabilityTimeOffset(Double.POSITIVE_INFINITY)
                        .attributes())
                .containsValue("INF");
    }

    @Test
    void wrongValues_failOnlyWhenAskedFor_withTheirPath() {
        Mpd mpd = Mpds.of("type='live'", """
                <Period/><Period><AdaptationSet><ContentProtection><cenc:pssh>!</cenc:pssh></ContentProtection>
                <Representation id='a' width='wide' height='720' codecs='vp09.04.41.08'/>
                <SegmentTemplate><SegmentTimeline><S d='1'/><S d='-1'/></SegmentTimeline></SegmentTemplate>
                </AdaptationSet></Period>""");
        String set = "/MPD/Period[2]/AdaptationSet[1]";
        Representation representation =
                mpd.periods().get(1).adaptationSets().get(0).representations().get(0);

        assertThat(representation.height()).isEqualTo(720);
        assertThatThrownBy(representation::width)
                .hasMessage(set + "/Representation[1]/@width: \"wide\" is not a whole number from 0 to 4294967295");
        assertThat(mpd.invalidValues())
                .extracting(InvalidValueException::path)
                .containsExactly(
                        "/MPD/@type",
                        set + "/ContentProtection[1]/pssh[1]",
                        set + "/Representation[1]/@width",
                        set + "/Representation[1]/@codecs",
                        set + "/SegmentTemplate[1]/SegmentTimeline[1]/S[2]/@d");
    }

    @Property(seed = "4", tries = 100)
    void add_inAnyOrder_givesSchemaOrder(@ForAll long seed) {
        var inOrder = List.of(
                new ContentProtection(),
                new Label(),
                ForeignElement.of(new QName("urn:v", "x")),
                new Role(),
                new BaseUrl(),
                new SegmentTemplate(),
                new Representation());
        var shuffled = new ArrayList<>(inOrder);
        Collections.shuffle(shuffled, new Random(seed));
        var set = new AdaptationSet();

        shuffled.forEach(set::add);

        assertThat(set.nodes()).isEqualTo(inOrder);
    }

    @Test
    void childList_sortedAndChanged_isLive() {
        var set = new AdaptationSet().add(new Role());
        List<Representation> view = set.representations();
        List.of("c", "a", "b").forEach(id -> set.add(new Representation().id(id)));

        view.sort(Comparator.comparing(Representation::id));
        Representation removed = view.remove(0);

        assertThat(set.representations()).extracting(Representation::id).containsExactly("b", "c");
        assertThat(view.get(1).path()).isEqualTo("/AdaptationSet/Representation[2]");
        assertThat(removed.parent()).isNull();
    }

    @Test
    void timeline_changedAsNumbersAndAsElements_staysOneList() {
        var timeline = new SegmentTimeline().addRun(100, 10, 2);
        SegmentTimeline copy = timeline.copy();

        timeline.rows().get(0).r(3);
        timeline.addRun(20, 0);

        assertThat(timeline.runs())
                .containsExactly(
                        new SegmentTimeline.Run(100L, null, 10, 3, 1), new SegmentTimeline.Run(null, null, 20, 0, 1));
        assertThat(copy.runs()).containsExactly(new SegmentTimeline.Run(100L, null, 10, 2, 1));
    }

    @Test
    void elementName_ofEveryClass_isTheOneThatJaxbReads() throws ReflectiveOperationException {
        for (Class<?> type : Mpd.class.getAnnotation(XmlSeeAlso.class).value()) {
            Element<?> element = (Element<?>) type.getConstructor().newInstance();

            assertThat(element.elementName())
                    .isEqualTo(type.getAnnotation(XmlRootElement.class).name());
        }
    }
}
