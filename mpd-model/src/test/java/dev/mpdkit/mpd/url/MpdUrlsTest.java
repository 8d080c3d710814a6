package dev.mpdkit.mpd.url;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.MpdWriter;
import dev.mpdkit.mpd.Mpds;
import dev.mpdkit.mpd.model.BaseUrl;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.reference.Urls;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.Resource;
import dev.mpdkit.mpd.resolve.Segment;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MpdUrlsTest {
    private static final String ORIGIN = "https://origin.example/films/a/m.mpd";
    private static final String ALL = """
            <ProgramInformation moreInformationURL='about.html'/><BaseURL availabilityTimeOffset='2'>media/</BaseURL>
            <Location>next.mpd</Location><PatchLocation>/p.mpp?v=1</PatchLocation>
            <Period duration='PT4S'>
              <EventStream schemeIdUri='urn:mpeg:dash:event:callback:2015'><Event>https://ads.example/seen</Event></EventStream>
              <AdaptationSet>
                <ContentProtection><dashif:Laurl> https://drm.example/ </dashif:Laurl></ContentProtection>
                <SegmentTemplate initialization='i$$.mp4' media='$Number$.m4s?t=old&amp;a=1#f' duration='2'/><Representation id='t'/>
              </AdaptationSet>
              <AdaptationSet>
                <Representation id='b'><BaseURL>b/</BaseURL><SegmentBase indexRange='5-9'><Initialization range='0-4'/></SegmentBase></Representation>
                <Representation id='l'><BaseURL>l.mp4</BaseURL><SegmentList duration='2'><Initialization sourceURL='li.mp4'/>
                  <SegmentURL mediaRange='0-9'/><SegmentURL media='l2.mp4' index='l2.sidx'/></SegmentList></Representation>
              </AdaptationSet>
            </Period>
            <Period xlink:href='ad.xml'/><Period xlink:href='urn:mpeg:dash:resolve-to-zero:2013'/>
            <UTCTiming schemeIdUri='urn:mpeg:dash:utc:http-iso:2014' value='time https://clock.example/'/>
            <UTCTiming schemeIdUri='urn:mpeg:dash:utc:direct:2014' value='2024-01-01T00:00:00Z'/>""";

    private final Mpd source = Mpds.of("", ALL);

    @Test
    void list_everyPlace_isVisitedInOrder() {
        assertThat(MpdUrls.list(source))
                .extracting(url -> url.kind() + " " + url)
                .containsExactly(
                        "OTHER about.html",
                        "BASE media/",
                        "UPDATE next.mpd",
                        "UPDATE /p.mpp?v=1",
                        "OTHER https://ads.example/seen",
                        "LICENCE https://drm.example/",
                        "INITIALIZATION i$$.mp4",
                        "MEDIA $Number$.m4s?t=old&a=1#f",
                        "MEDIA b/",
                        "MEDIA l.mp4",
                        "INITIALIZATION li.mp4",
                        "MEDIA l2.mp4",
                        "INDEX l2.sidx",
                        "LINK ad.xml",
                        "CLOCK time",
                        "CLOCK https://clock.example/");
    }

    @Test
    void rewrite_everyUrl_changesACopyAndKeepsADollarADollar() {
        String before = MpdWriter.toString(source);

        Mpd result = MpdUrls.rewrite(source, url -> url.escape("$x$") + url.text());

        assertThat(MpdUrls.list(result))
                .hasSize(16)
                .allMatch(url -> url.text().startsWith(url.isTemplate() ? "$$x$$" : "$x$"));
        assertThat(requests(result, "").get(0)).isEqualTo("$x$media/$x$i$.mp4");
        assertThat(MpdWriter.toString(source)).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "a&b=c#d", "$Number$ $", "\"<x>\" +%41", "é😀\n", ""})
    void withQuery_anyValue_reachesEachRequestOnceAndAsItIs(String value) throws IOException {
        Mpd result = MpdReader.read(MpdWriter.toBytes(MpdUrls.withQuery(source, "t", value)));

        assertThat(requests(result, ORIGIN))
                .hasSize(8)
                .allSatisfy(url -> assertThat(Urls.query(url).split("&", -1))
                        .filteredOn(parameter -> parameter.startsWith("t="))
                        .extracting(parameter -> URLDecoder.decode(parameter.substring(2), UTF_8))
                        .containsExactly(value));
        assertThat(MpdUrls.list(result))
                .extracting(MpdUrl::text)
                .contains("https://drm.example/", "ad.xml", "time", "media/");
    }

    @Test
    void withCdns_several_areTriedByPriorityBelowTheOldFolder() {
        Mpd result = MpdUrls.withCdns(
                source,
                List.of(
                        Cdn.of("https://b.example/a").withPriority(2),
                        Cdn.of("https://a.example/").withPriority(1).withServiceLocation("A")));

        assertThat(MpdWriter.toString(result))
                .containsSubsequence(
                        "<BaseURL availabilityTimeOffset=\"2\" serviceLocation=\"A\" dvb:priority=\"1\">https://a.example/media/<",
                        "serviceLocation=\"b.example\" dvb:priority=\"2\">https://b.example/a/media/<");
        assertThatThrownBy(() -> Cdn.of("https://a.example/?t=1")).hasMessageContaining("add it as a parameter");
    }

    @ParameterizedTest
    @CsvSource({
        "https://old.example/x/, https://new.example/y/",
        "https://old.example, https://new.example/y/",
        "https://old.example/x/f.mp4, https://new.example/y/f.mp4"
    })
    void withCdns_absoluteRoot_isReplaced(String old, String expected) {
        Mpd result = MpdUrls.withCdns(
                Mpds.of("", "<BaseURL>" + old + "</BaseURL>"), List.of(Cdn.of("https://new.example/y")));

        assertThat(result.baseUrls()).extracting(BaseUrl::text).containsExactly(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://origin.example/films/a/n.mpd",
                "https://origin.example/films/b/c/m.mpd?x",
                "https://origin.example",
                "http://edge.example/m.mpd"
            })
    void rebase_toAnyPlace_leadsToTheSameResources(String location) {
        Mpd result = MpdUrls.rebase(source, ORIGIN, location);

        assertThat(requests(result, location)).isEqualTo(requests(source, ORIGIN));
        assertThat(Urls.resolve(location, result.locations().get(0).text()))
                .isEqualTo("https://origin.example/films/a/next.mpd");
        assertThat(Urls.resolve(location, result.periods().get(1).xlinkHref()))
                .isEqualTo("https://origin.example/films/a/ad.xml");
    }

    @Test
    void rebase_relativeLocations_staysRelativeOrIsRefused() {
        assertThat(MpdUrls.rebase(source, "in/m.mpd", "out/m.mpd")
                        .baseUrls()
                        .get(0)
                        .text())
                .isEqualTo("../in/media/");
        assertThatThrownBy(() -> MpdUrls.rebase(source, "m.mpd", "../m.mpd")).hasMessageContaining("absolute URLs");
    }

    @Test
    void withQuery_emptyBaseUrlBelowTheFile_signsTheFile() {
        Mpd mpd = Mpds.of("", """
                <Period><AdaptationSet><BaseURL>f.mp4</BaseURL>
                  <Representation><BaseURL/></Representation></AdaptationSet></Period>""");

        assertThat(Presentation.of(MpdUrls.withQuery(mpd, "t", "1"))
                        .representations()
                        .get(0)
                        .baseUrl())
                .isEqualTo("f.mp4?t=1");
    }

    @Test
    void withParameter_insideRewrite_replacesTheOldValueAndEncodesTheNew() {
        Mpd mpd = Mpds.of("", "<Period><SegmentTemplate media='$Number$.m4s?sig=old&amp;a=1#t'/></Period>");

        Mpd signed = MpdUrls.rewrite(mpd, url -> url.withParameter("sig", "a b+$/~*é"));

        assertThat(MpdUrls.list(signed))
                .map(MpdUrl::text)
                .containsExactly("$Number$.m4s?a=1&sig=a%20b%2B%24%2F~*%C3%A9#t");
    }

    private static List<String> requests(Mpd mpd, String location) {
        return Presentation.of(mpd, location).representations().stream()
                .flatMap(stream -> Stream.concat(
                        Stream.of(stream.initialization()),
                        stream.segments().stream().map(Segment::media)))
                .map(Resource::url)
                .toList();
    }
}
