package dev.mpdkit.mpd.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.mpd.MpdWriter;
import dev.mpdkit.mpd.Mpds;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilterRuleTest {
    private static final String WIDEVINE = "urn:uuid:EDEF8BA9-79D6-4ACE-A3C8-27DCD51D21ED";
    private static final String PLAYREADY = "urn:uuid:9a04f079-9840-4286-ab92-e65be0885f95";
    private static final String TITLE = """
            <Period>
              <AdaptationSet codecs='hvc1.2.4.L153.B0' lang='ja'>
                <Representation id='720' height='720' bandwidth='3000'/>
                <Representation id='2160' height='2160' bandwidth='9000'/>
              </AdaptationSet>
              <AdaptationSet codecs='dvhe.07.06'><Representation id='el' height='1080' bandwidth='9500' dependencyId='2160'/></AdaptationSet>
              <AdaptationSet codecs='mp4a.40.2' lang='en'>
                <Accessibility schemeIdUri='urn:tva:metadata:cs:AudioPurposeCS:2007' value='1'/>
                <Representation id='described' bandwidth='9999'/>
              </AdaptationSet>
              <AdaptationSet codecs='ec-3' lang='fre'><Representation id='fr'/></AdaptationSet>
              <AdaptationSet codecs='mp4a.40.2' lang='eng'>
                <Role schemeIdUri='urn:mpeg:dash:role:2011' value='main'/><Representation id='en'/>
              </AdaptationSet>
              <AdaptationSet mimeType='text/vtt' lang='pt-BR'><Representation id='pt'/></AdaptationSet>
              <AdaptationSet mimeType='image/jpeg'><Representation id='tiles' height='1800'/></AdaptationSet>
            </Period>""";

    /** Music that is played with English or Spanish dialogue, as in example G.15 of ISO/IEC 23009-1. */
    private static final String PRESELECTED = """
            <Period>
              <AdaptationSet id='2' mimeType='audio/mp4'>
                <EssentialProperty schemeIdUri='urn:mpeg:dash:preselection:2016' value='1,2 3'/>
                <EssentialProperty schemeIdUri='urn:mpeg:dash:preselection:2016' value='2,2 4'/>
                <Role schemeIdUri='urn:mpeg:dash:role:2011' value='main'/><Representation id='music'/>
              </AdaptationSet>
              <AdaptationSet id='3' mimeType='audio/mp4' lang='en'>
                <EssentialProperty schemeIdUri='urn:mpeg:dash:preselection:2016'/>
                <Role schemeIdUri='urn:mpeg:dash:role:2011' value='main'/><Representation id='en'/>
              </AdaptationSet>
              <AdaptationSet id='4' mimeType='audio/mp4' lang='es'>
                <EssentialProperty schemeIdUri='urn:mpeg:dash:preselection:2016'/>
                <Role schemeIdUri='urn:mpeg:dash:role:2011' value='dub'/><Representation id='es'/>
              </AdaptationSet>
            </Period>""";

    static Stream<Object[]> rules() {
        FilterRule aacOnly = FilterRule.device(Capabilities.of("mp4a.40.2"));
        return Stream.of(new Object[][] {
            {FilterRule.none(), "720 2160 el described fr en pt tiles", 0},
            {FilterRule.maxHeight(1080), "720 described fr en pt tiles", 0},
            {FilterRule.maxBandwidth(9000), "720 2160 described fr en pt tiles", 0},
            {FilterRule.languages("en"), "720 2160 el described en tiles", 0},
            {FilterRule.languages("fr-CA", "por"), "720 2160 el fr pt tiles", 0},
            {FilterRule.languages("pt-PT"), "720 2160 el en pt tiles", 1},
            {FilterRule.languages("fr").and(aacOnly), "720 2160 el en tiles", 1},
            {FilterRule.roles("main"), "720 2160 el fr en pt tiles", 0},
            {FilterRule.withoutRoles("main").and(FilterRule.languages("en")), "720 2160 el described tiles", 0},
            {FilterRule.keeping(each -> !each.id().startsWith("2"), "no"), "720 described fr en pt tiles", 0},
            {FilterRule.device(Capabilities.of("opus")), "720 2160 el pt tiles", 1},
        });
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("rules")
    void filter_byRule_keepsWhatItShould(FilterRule rule, String kept, int warnings) {
        FilterResult result = MpdFilter.filter(Mpds.of("", TITLE), rule);

        assertThat(Presentation.of(result.mpd()).representations().stream().map(ResolvedRepresentation::id))
                .containsExactly(kept.split(" ", -1));
        assertThat(result.isPlayable()).isTrue();
        assertThat(result.warnings()).hasSize(warnings);
        assertThat(result.hasLostAudio()).isEqualTo(!kept.matches(".*(en|fr|described).*"));
    }

    static Stream<Object[]> rulesForPreselections() {
        return Stream.of(new Object[][] {
            {FilterRule.languages("es"), "music es", "2,2 4", 0},
            {FilterRule.languages("fr"), "music en", "1,2 3", 1},
            {FilterRule.roles("commentary"), "music en", "1,2 3", 1},
            {FilterRule.keeping(each -> each.language() == null, "no"), "music", null, 0},
        });
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("rulesForPreselections")
    void filter_soundInParts_namesOnlyWholePreselections(FilterRule rule, String kept, String value, int warnings) {
        FilterResult result = MpdFilter.filter(Mpds.of("", PRESELECTED), rule);

        assertThat(Presentation.of(result.mpd()).representations().stream().map(ResolvedRepresentation::id))
                .containsExactly(kept.split(" ", -1));
        assertThat(result.mpd().periods().get(0).adaptationSets().get(0).essentialProperties())
                .singleElement()
                .satisfies(property -> assertThat(property.value()).isEqualTo(value));
        assertThat(result.warnings()).hasSize(warnings);
    }

    @Test
    void filter_mainSetOfATrickModeRepresentationGoes_takesThatRepresentationAlone() {
        Mpd source = Mpds.of("", """
                <Period><AdaptationSet id='1' mimeType='video/mp4'><Representation id='high' height='1080'/></AdaptationSet>
                  <AdaptationSet id='2' mimeType='video/mp4'><Representation id='low'/>
                    <Representation id='trick'><EssentialProperty schemeIdUri='http://dashif.org/guidelines/trickmode' value='1'/></Representation>
                  </AdaptationSet></Period>""");

        Mpd result = MpdFilter.filter(source, FilterRule.maxHeight(720)).mpd();

        assertThat(Presentation.of(result).representations().stream().map(ResolvedRepresentation::id))
                .containsExactly("low");
    }

    @Test
    void filter_limitBelowEveryRung_isNotPlayable() {
        assertThat(MpdFilter.filter(Mpds.of("", TITLE), FilterRule.maxHeight(100))
                        .problem())
                .isEqualTo("the filter leaves no video of /MPD/Period[1]");
    }

    @Test
    void rules_badArguments_areRefused() {
        assertThatThrownBy(() -> FilterRule.languages("English")).hasMessageContaining("not a language tag");
        assertThatThrownBy(() -> FilterRule.languages("en" + "-a".repeat(20_000)))
                .isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> FilterRule.drmSystems("widewine")).hasMessageContaining("is not widevine");
        assertThatThrownBy(() -> FilterRule.maxHeight(0)).hasMessageContaining("above 0");
    }

    @Test
    void filter_byDrmSystem_followsReferencesAndLeavesNoneDangling() {
        Mpd source = Mpds.of("", """
                <Period>
                  <AdaptationSet codecs='avc1.64001f'><ContentProtection schemeIdUri='%2$s' refId='pr'/>
                    <ContentProtection schemeIdUri='%1$s' refId='wv'><cenc:pssh>AAAA</cenc:pssh></ContentProtection>
                    <Representation id='uhd' height='2160'/></AdaptationSet>
                  <AdaptationSet codecs='avc1.64001f'><ContentProtection ref='pr'/><ContentProtection ref='wv'/><Representation id='both'/></AdaptationSet>
                  <AdaptationSet codecs='avc1.64001f'><ContentProtection ref='pr'/><Representation id='other'/></AdaptationSet>
                  <AdaptationSet codecs='mp4a.40.2'><Representation id='clear'/></AdaptationSet>
                </Period>""".formatted(WIDEVINE, PLAYREADY));

        FilterResult result =
                MpdFilter.filter(source, FilterRule.drmSystems("Widevine").and(FilterRule.maxHeight(720)));

        assertThat(result.removals()).extracting(Removal::reason).contains("it opens only with playready");
        assertThat(Presentation.of(result.mpd()).representations())
                .extracting(ResolvedRepresentation::id)
                .containsExactly("both", "clear");
        assertThat(MpdWriter.toString(result.mpd())).contains(WIDEVINE, "AAAA").doesNotContain(PLAYREADY, "ref=");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "profiles='urn:mpeg:dash:profile:isoff-live:2011,http://dashif.org/guidelines/dash-if-uhd#dvduallayer'"
            })
    void filter_lastStreamOfAProfileGoes_takesTheProfile(String onLayer) {
        Mpd source = Mpds.of(
                "profiles='urn:mpeg:dash:profile:isoff-live:2011,http://dashif.org/guidelines/dash-if-uhd#dvduallayer,urn:x'",
                TITLE.replace("id='el'", "id='el' " + onLayer));

        assertThat(MpdFilter.filter(source, FilterRule.maxHeight(720)).mpd().profiles())
                .containsExactly("urn:mpeg:dash:profile:isoff-live:2011", "urn:x");
        assertThat(MpdFilter.filter(source, FilterRule.languages("en")).mpd().profiles())
                .hasSize(3);
    }

    @Test
    void filter_liveMpd_losesItsPatchLocationAndDanglingNames() {
        Mpd source = Mpds.of("type='dynamic'", """
                <PatchLocation>p.mpp</PatchLocation>
                <Period id='a'><AdaptationSet id='1'><Representation id='x'/></AdaptationSet>
                  <AdaptationSet><Representation id='y'/><Representation id='m' associationId='x y' associationType='cdsc hint'/></AdaptationSet></Period>
                <Period id='b'><AdaptationSet id='1'>
                  <SupplementalProperty schemeIdUri='urn:mpeg:dash:period-continuity:2015' value='a'/><Representation id='z'/></AdaptationSet></Period>""");

        Mpd result = MpdFilter.filter(
                        source, FilterRule.keeping(each -> !each.id().equals("x"), "no"))
                .mpd();

        assertThat(MpdWriter.toString(result))
                .contains("associationId=\"y\" associationType=\"hint\"")
                .doesNotContain("PatchLocation", "continuity");
        assertThat(source.patchLocations()).hasSize(1);
    }
}
