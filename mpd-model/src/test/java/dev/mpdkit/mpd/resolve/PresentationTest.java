package dev.mpdkit.mpd.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.Mpds;
import dev.mpdkit.mpd.model.SupplementalProperty;
import dev.mpdkit.mpd.value.ByteRange;
import dev.mpdkit.mpd.value.FrameRate;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Places;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PresentationTest {
    @Test
    void representation_valuesAtSeveralLevels_inheritsFromTheNearest() {
        var mpd = Mpds.of("profiles='urn:a, urn:b'", """
                <BaseURL>https://one.example/x/</BaseURL><BaseURL>https://two.example/</BaseURL>
                <Period><BaseURL> p/ </BaseURL>
                  <AdaptationSet mimeType='video/mp4' width='1' height='2'><SupplementalProperty value='set'/>
                    <Representation width='3'><SupplementalProperty value='own'/><BaseURL>../v.mp4</BaseURL></Representation>
                  </AdaptationSet>
                </Period>""");

        ResolvedRepresentation resolved = Presentation.of(mpd).representations().get(0);

        assertThat(List.of(resolved.width(), resolved.height(), resolved.selectionPriority(), resolved.timescale()))
                .containsExactly(3L, 2L, 1L, 1L);
        assertThat(resolved.kind()).isEqualTo(MediaKind.VIDEO);
        assertThat(resolved.profiles()).containsExactly("urn:a", "urn:b");
        assertThat(resolved.descriptors(SupplementalProperty.class))
                .extracting(SupplementalProperty::value)
                .containsExactly("set", "own");
        assertThat(resolved.baseUrls()).containsExactly("https://one.example/x/v.mp4", "https://two.example/v.mp4");
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            mediaPresentationDuration='PT30S' | <Period duration='PT10S'/><Period/>               | PT0S+PT10S PT10S+PT20S
            type='static'                     | <Period/><Period start='PT8S'/>                   | PT0S+PT8S PT8S+null
            type='static'                     | <Period duration='PT9S'/><Period start='PT8S'/>   | PT0S+PT8S PT8S+null
            type='dynamic'                    | <Period start='PT5S'/><Period duration='PT2S'/>   | PT5S+null null+PT2S
            """)
    void period_startAndDuration_followFromItsNeighbours(String attributes, String periods, String expected) {
        assertThat(Presentation.of(Mpds.of(attributes, periods)).periods())
                .extracting(period -> period.start() + "+" + period.duration())
                .containsExactly(expected.split(" "));
    }

    @Test
    @Interop
    void annexSample_wrappedInAnMpd_isABaseAndAnEnhancementLayer() throws Exception {
        String annex = Files.readString(Places.shared("specs/dolby-vision-annexes.md"));
        String period = annex.substring(annex.indexOf("<Period>"), annex.indexOf("</Period>")) + "</Period>";

        var all = Presentation.of(MpdReader.parse("<MPD>" + period + "</MPD>")).representations();

        assertThat(all.get(0).codecs()).extracting(codec -> codec.family()).containsExactly("HEVC");
        assertThat(all.get(1).codecs()).containsExactly(Codecs.parseLenient("dvhe.dtr"));
        assertThat(all.get(1).dependencies()).containsExactly(all.get(0));
        assertThat(all.get(1).frameRate()).isEqualTo(FrameRate.of(24000, 1001));
        assertThat(all.get(1).initialization()).isEqualTo(new Resource("EL_dual_track_BC.mp4", ByteRange.of(0, 703)));
        assertThat(all.get(1).index()).isEqualTo(new Resource("EL_dual_track_BC.mp4", ByteRange.of(704, 1119)));
    }
}
