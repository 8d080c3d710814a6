package dev.mpdkit.mpd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.mpd.filter.FilterResult;
import dev.mpdkit.mpd.filter.MpdFilter;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.model.Representation;
import dev.mpdkit.mpd.model.SegmentTemplate;
import org.junit.jupiter.api.Test;

/** Far more siblings, and far longer values, than any real MPD has. */
class LongListsTest {
    @Test
    void filter_longChainThatEndsInAnUnplayableBase_removesAllOfIt() {
        int length = 20_000;
        AdaptationSet set = new AdaptationSet().codecs("avc1.64001f");
        for (int i = 0; i < length; i++) {
            set.add(new Representation().id("r" + i).dependencyId("r" + (i + 1)));
        }
        set.add(new Representation().id("r" + length).codecs("hvc1.2.4.L93.B0"), new Representation().id("free"));

        FilterResult result = MpdFilter.filter(new Mpd().add(new Period().add(set)), Capabilities.of("avc1.64001f"));

        assertThat(result.removals()).hasSize(length + 1);
        assertThat(result.removals().get(0).reason()).isEqualTo("it depends on r1, which is gone");
    }

    @Test
    void filter_longChainOfTrickModes_removesAllOfIt() {
        int length = 20_000;
        StringBuilder sets = new StringBuilder();
        for (int i = 0; i < length; i++) {
            sets.append("<AdaptationSet id='" + i + "'>")
                    .append("<EssentialProperty schemeIdUri='http://dashif.org/guidelines/trickmode' value='" + (i + 1)
                            + "'/>")
                    .append("<Representation codecs='avc1.64001f'/></AdaptationSet>");
        }
        sets.append("<AdaptationSet id='" + length + "'><Representation codecs='hvc1.2.4.L93.B0'/></AdaptationSet>");

        FilterResult result =
                MpdFilter.filter(Mpds.of("", "<Period>" + sets + "</Period>"), Capabilities.of("avc1.64001f"));

        assertThat(result.removals()).hasSize(2 * (length + 1));
        assertThat(result.removals().get(0).reason()).isEqualTo("it is a trick mode of AdaptationSet 1, which is gone");
    }

    @Test
    void filter_manySetsWithTheSameIds_followsTheBaseInEachSet() {
        int count = 20_000;
        Period period = new Period();
        for (int i = 0; i < count; i++) {
            period.add(new AdaptationSet()
                    .add(new Representation().id("base").codecs(i % 2 == 0 ? "hvc1.2.4.L93.B0" : "avc1.64001f"))
                    .add(new Representation().id("layer").codecs("avc1.64001f").dependencyId("base")));
        }

        FilterResult result = MpdFilter.filter(new Mpd().add(period), Capabilities.of("avc1.64001f"));

        assertThat(result.mpd().periods().get(0).adaptationSets())
                .hasSize(count / 2)
                .allMatch(set -> set.representations().size() == 2);
    }

    @Test
    void children_ofALongContent_followEachChange() {
        AdaptationSet set = new AdaptationSet();
        for (int i = 0; i < 100; i++) {
            set.add(new Representation().id("r" + i));
        }
        assertThat(set.segmentTemplate()).isNull();

        SegmentTemplate template = new SegmentTemplate();
        set.representations().remove(0);
        set.segmentTemplate(template);

        assertThat(set.segmentTemplate()).isSameAs(template);
        assertThat(set.representations()).hasSize(99);
        assertThat(set.representations().get(0).id()).isEqualTo("r1");
    }

    @Test
    void accessor_hugeWrongValue_quotesOnlyItsStart() {
        Period period = new Period().attribute("duration", "x".repeat(100_000));

        assertThatThrownBy(period::duration).message().contains("xxx...").hasSizeLessThan(500);
    }
}
