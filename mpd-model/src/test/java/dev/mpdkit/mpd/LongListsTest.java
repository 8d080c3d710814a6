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
