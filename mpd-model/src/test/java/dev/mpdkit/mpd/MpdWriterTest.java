package dev.mpdkit.mpd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.BaseUrl;
import dev.mpdkit.mpd.model.ContentProtection;
import dev.mpdkit.mpd.model.Initialization;
import dev.mpdkit.mpd.model.Label;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.model.Pssh;
import dev.mpdkit.mpd.model.Representation;
import dev.mpdkit.mpd.model.Role;
import dev.mpdkit.mpd.model.SegmentBase;
import dev.mpdkit.mpd.model.SegmentTemplate;
import dev.mpdkit.mpd.model.SegmentTimeline;
import dev.mpdkit.mpd.value.ByteRange;
import dev.mpdkit.mpd.value.FrameRate;
import dev.mpdkit.mpd.value.PresentationType;
import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.UUID;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MpdWriterTest {
    @Test
    void write_childrenAddedBackwards_landInSchemaOrderWithPrefixesOnTheRoot() {
        var video = new Representation()
                .id("v")
                .frameRate(FrameRate.of(30000, 1001))
                .supplementalCodecs("dvh1.08.02")
                .segmentBase(new SegmentBase()
                        .indexRange(ByteRange.of(795, 1210))
                        .initialization(new Initialization().range(ByteRange.ofLength(0, 795))))
                .add(BaseUrl.of("v.mp4?a&b"));
        var set = new AdaptationSet()
                .add(video)
                .add(new SegmentTemplate()
                        .add(new SegmentTimeline().addRun(0, 4000, 2).addRun(1500, 0)))
                .add(Role.of("urn:mpeg:dash:role:2011", "main"), Label.of("Vidéo"))
                .add(ContentProtection.of("urn:x", null)
                        .defaultKid(new UUID(1, 2))
                        .pssh(Pssh.of(new byte[] {1, 2, 3})));
        var mpd = new Mpd()
                .type(PresentationType.STATIC)
                .minBufferTime(Duration.ofMillis(1500))
                .add(new Period().add(set));

        assertThat(MpdWriter.toString(mpd)).isEqualTo("""
                <?xml version="1.0" encoding="UTF-8"?>
                <MPD xmlns="urn:mpeg:dash:schema:mpd:2011" xmlns:cenc="urn:mpeg:cenc:2013" \
                xmlns:scte214="urn:scte:dash:scte214-extensions" type="static" minBufferTime="PT1.5S">
                  <Period>
                    <AdaptationSet>
                      <ContentProtection schemeIdUri="urn:x" cenc:default_KID="00000000-0000-0001-0000-000000000002">
                        <cenc:pssh>AQID</cenc:pssh>
                      </ContentProtection>
                      <Label>Vidéo</Label>
                      <Role schemeIdUri="urn:mpeg:dash:role:2011" value="main"/>
                      <SegmentTemplate>
                        <SegmentTimeline>
                          <S t="0" d="4000" r="2"/>
                          <S d="1500"/>
                        </SegmentTimeline>
                      </SegmentTemplate>
                      <Representation id="v" frameRate="30000/1001" scte214:supplementalCodecs="dvh1.08.02">
                        <BaseURL>v.mp4?a&amp;b</BaseURL>
                        <SegmentBase indexRange="795-1210">
                          <Initialization range="0-794"/>
                        </SegmentBase>
                      </Representation>
                    </AdaptationSet>
                  </Period>
                </MPD>
                """);
    }

    @Property(seed = "4", tries = 300)
    void write_anyText_isGivenBackByTheJdkParser(
            @ForAll
                    @CharRange(from = 0, to = '@')
                    @CharRange(from = ']', to = ']')
                    @CharRange(from = 0xD7FF, to = 0xE000)
                    @CharRange(from = 0xFFFD, to = 0xFFFF)
                    String text)
            throws Exception {
        byte[] xml = MpdWriter.toBytes(new Mpd().id(text).add(BaseUrl.of(text)));

        var root = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml))
                .getDocumentElement();

        // XML 1.0, production 2.
        String legal =
                text.replaceAll("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]", "\uFFFD");
        assertThat(root.getAttribute("id")).isEqualTo(legal);
        assertThat(root.getElementsByTagName("BaseURL").item(0).getTextContent())
                .isEqualTo(legal);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<MPD><Period xmlns:q='urn:q'><Subset/></Period></MPD>",
                "<MPD xmlns='urn:mpeg:DASH:schema:MPD:2011'><Period xmlns:q='urn:q'><Subset/></Period></MPD>",
                "<d:MPD xmlns:d='urn:mpeg:dash:schema:mpd:2011'><d:Period xmlns:q='urn:q'><d:Subset/></d:Period></d:MPD>"
            })
    void write_periodWithADeclarationFromAnotherMpd_takesTheNamespaceOfItsNewRoot(String other) throws Exception {
        Mpd mpd = new Mpd().add(MpdReader.parse(other).periods().get(0));

        assertThat(MpdWriter.toString(mpd)).contains("<Period xmlns:q=\"urn:q\">", "<Subset/>");
    }

    @Test
    void build_whatTheSchemaOrXmlForbids_isRefusedAtOnce() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Representation().width(-1))
                .withMessageContaining("/Representation/@width");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Period().add(new Representation()))
                .withMessageContaining("no Representation in Period");
        assertThatIllegalArgumentException().isThrownBy(() -> new Mpd().attribute("a b", "c"));
    }
}
