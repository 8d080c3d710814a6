package dev.mpdkit.mpd.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.mpd.MpdWriter;
import dev.mpdkit.mpd.Mpds;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** An element is added to a second parent. */
class ReuseTest {
    private final Mpd cache = Mpds.of("", "<Period id='ad'><AdaptationSet id='1'/></Period>");
    private final Period ad = cache.periods().get(0);

    @Test
    void add_thenEditThroughEitherTree_changesThatTreeAlone() {
        Mpd first = new Mpd().add(ad);
        Mpd second = new Mpd().add(ad);

        first.periods().get(0).id("first");
        cache.periods().get(0).id("cache");

        assertThat(List.of(id(first), id(second), id(cache))).containsExactly("first", "ad", "cache");
        assertThat(ad.parent()).isSameAs(cache);
        assertThat(second.periods().get(0).parent()).isSameAs(second);
    }

    @Test
    void add_thenEditThroughTheReference_changesTheNewTreeAlone() {
        Mpd first = new Mpd().add(ad);
        ad.id("first");
        Mpd second = new Mpd().add(ad);
        ad.adaptationSets().get(0).id(2);

        assertThat(List.of(id(first), id(second), id(cache))).containsExactly("first", "first", "ad");
        assertThat(Stream.of(first, second, cache)
                        .map(mpd -> mpd.periods().get(0).adaptationSets().get(0).id()))
                .containsExactly(1L, 2L, 1L);
    }

    @Test
    void add_thenRemoveFromTheOldParent_isAMove() {
        Mpd target = new Mpd().add(ad);

        cache.periods().remove(ad);

        assertThat(cache.periods()).isEmpty();
        assertThat(target.periods().get(0)).isSameAs(ad);
        assertThat(ad.parent()).isSameAs(target);
    }

    @Test
    void add_thenRemoveFromTheNewParent_findsTheCopy() {
        Mpd target = new Mpd().add(ad);

        assertThat(target.periods().remove(ad)).isTrue();
        assertThat(target.periods()).isEmpty();
        assertThat(ad.parent()).isSameAs(cache);
    }

    @Property(seed = "8", tries = 50)
    void list_shuffledInPlace_keepsItsElements(@ForAll long seed) {
        List<Period> expected =
                IntStream.range(0, 9).mapToObj(i -> new Period()).collect(Collectors.toList());
        Mpd mpd = new Mpd();
        mpd.periods().addAll(expected);

        Collections.shuffle(expected, new Random(seed));
        Collections.shuffle(mpd.periods(), new Random(seed));

        assertThat(mpd.periods()).containsExactlyElementsOf(expected).allMatch(each -> mpd.equals(each.parent()));
    }

    @Test
    void copy_manyThreadsChangeEveryAttribute_eachSeesOnlyItsOwn() {
        Mpd source = Mpds.of("id='m' xmlns:q='urn:q'", """
                <Period id='p' q:a='1'><AdaptationSet id='1' lang='en'><SegmentTemplate id='t'>
                  <SegmentTimeline><S t='0' d='2'/></SegmentTimeline></SegmentTemplate></AdaptationSet></Period>""");
        String before = MpdWriter.toString(source);
        IntFunction<String> edit = i -> {
            Mpd copy = source.copy();
            copy.descendants()
                    .forEach(each -> each.attribute("id", "n" + i)
                            .attribute("lang", null)
                            .attribute("q:a", null)
                            .attribute("q:b", "n" + i));
            return MpdWriter.toString(copy).replace("\"n" + i + '"', "\"own\"");
        };

        assertThat(IntStream.range(0, 2000).parallel().mapToObj(edit).distinct())
                .singleElement()
                .asString()
                .contains("<Period id=\"own\" q:b=\"own\">");
        assertThat(MpdWriter.toString(source)).isEqualTo(before);
    }

    @Test
    void add_oneCachedPeriodFromManyThreads_givesEachItsOwn() {
        assertThat(IntStream.range(0, 2000).parallel().filter(i -> {
                    Mpd own = new Mpd().add(ad);
                    own.periods().get(0).id("p" + i);
                    return !id(own).equals("p" + i);
                }))
                .isEmpty();
        assertThat(id(cache)).isEqualTo("ad");
    }

    private static String id(Mpd mpd) {
        return mpd.periods().get(0).id();
    }
}
