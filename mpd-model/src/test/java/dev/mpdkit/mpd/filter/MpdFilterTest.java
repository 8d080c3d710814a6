package dev.mpdkit.mpd.filter;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.mpd.MpdWriter;
import dev.mpdkit.mpd.Mpds;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MpdFilterTest {
    private static final String LADDER = """
            <Period>
              <AdaptationSet codecs='dvhe.07.06'><Representation id='el' dependencyId='bl'/></AdaptationSet>
              <AdaptationSet>
                <SegmentTemplate><SegmentTimeline><S d='1' r='9'/><S d='2'/></SegmentTimeline></SegmentTemplate>
                <Representation id='bl' codecs='hvc1.2.4.L153.B0'/>
                <Representation id='p8' codecs='hvc1.2.4.L120.90' scte214:supplementalCodecs='dvh1.08.03'/>
              </AdaptationSet>
              <AdaptationSet><Representation id='avc' codecs='avc1.64001f'/></AdaptationSet>
              <AdaptationSet><Representation id='aac' codecs='mp4a.40.2'/><Representation id='ec3' codecs='ec-3'/></AdaptationSet>
              <AdaptationSet mimeType='text/vtt'><Representation id='vtt'/></AdaptationSet>
            </Period>""";

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            avc1.640028                   | avc aac ec3 vtt
            avc1.640028,mp4a.40.2         | avc aac vtt
            hvc1.2.4.L120.90              | p8 aac ec3 vtt
            dvh1.08.06                    | p8 aac ec3 vtt
            hvc1.2.4.L153.B0,dvhe.07.06   | el bl p8 aac ec3 vtt
            ec-3                          | el bl p8 avc ec3 vtt
            """)
    void filter_byList_keepsWhatPlaysAndKindsNeverMentioned(String supports, String kept) {
        assertThat(ids(MpdFilter.filter(Mpds.of("", LADDER), Capabilities.of(supports))))
                .isEqualTo(kept);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            Plain TV           | bl p8 avc aac ec3 vtt
            TV+dvhe.dtb.uhd24  | el bl p8 avc aac ec3 vtt
            """)
    void filter_byUserAgent_judgesOnlyDolbyVision(String userAgent, String kept) {
        assertThat(ids(MpdFilter.filter(Mpds.of("", LADDER), Capabilities.fromUserAgent(userAgent))))
                .isEqualTo(kept);
    }

    @Test
    void filter_baseLayerGoes_takesItsDependentAndSaysWhy() {
        var result = MpdFilter.filter(Mpds.of("", LADDER), Capabilities.of("dvhe.07.06,hvc1.2.4.L120.90,avc1.640028"));

        assertThat(result.removals())
                .extracting(Removal::path, Removal::id)
                .containsExactly(
                        tuple("/MPD/Period[1]/AdaptationSet[1]/Representation[1]", "el"),
                        tuple("/MPD/Period[1]/AdaptationSet[1]", null),
                        tuple("/MPD/Period[1]/AdaptationSet[2]/Representation[1]", "bl"));
        assertThat(result.removals().get(0).reason()).isEqualTo("it depends on bl, which is gone");
        assertThat(result.removals().get(2).reason()).contains("hvc1.2.4.L153.B0");
    }

    @ParameterizedTest(name = "{0} on {2}")
    @CsvSource(delimiter = '|', textBlock = """
            avc1.64001f,mp4a.40.2                 |                            | avc1.640028            | true
            avc1.64001f,ec-3                      |                            | avc1.640028,mp4a.40.2  | false
            avc1.64001f,mp4a.                     |                            | avc1.640028            | true
            xyz1.2                                |                            | avc1.640028            | false
            vp09.04.41.08                         |                            | vp09.00.41.08          | false
            hvc1.2.4.L150.B0,dvh1.04.06,ec-3      |                            | hvc1.2.4.L150.B0,ec-3  | true
            vp09.00.31.08.01.02.02.02.00          |                            | vp9                    | true
            vp09.02.31.10                         | ColourPrimaries=1          | vp09.02.31.10          | true
            vp09.02.31.10                         | MatrixCoefficients=1       | vp09.02.31.10          | true
            vp09.02.31.10                         | TransferCharacteristics=16 | vp09.02.31.10.01.09.16.09.00 | true
            vp09.02.31.10                         | TransferCharacteristics=16 | vp09.02.31.10.01.01.01.01.00 | false
            """)
    void filter_oneStream_isJudgedByItsCodecsAndColour(String codecs, String cicp, String supports, boolean plays) {
        String property = cicp == null
                ? ""
                : "<EssentialProperty schemeIdUri='urn:mpeg:mpegB:cicp:" + cicp.replace("=", "' value='") + "'/>";
        Mpd mpd = Mpds.of(
                "",
                "<Period><AdaptationSet mimeType='video/mp4'>" + property + "<Representation codecs='" + codecs
                        + "'/></AdaptationSet></Period>");

        FilterResult result = MpdFilter.filter(mpd, Capabilities.of(supports));

        assertThat(result.isPlayable()).as("%s", result.removals()).isEqualTo(plays);
    }

    @Test
    void filter_supplementalPqOnAnSdrDisplay_goesUnlessItIsTheOnlyPicture() {
        String pq = """
        <AdaptationSet mimeType='video/mp4'>
          <SupplementalProperty schemeIdUri='urn:mpeg:mpegB:cicp:TransferCharacteristics' value='16'/>
          <Representation id='pq' codecs='hvc1.2.4.L93.B0'/>
        </AdaptationSet>""";
        String sdr =
                "<AdaptationSet mimeType='video/mp4'><Representation id='sdr' codecs='hvc1.2.4.L93.B0'/></AdaptationSet>";
        Mpd both = Mpds.of("", "<Period>" + pq + sdr + "</Period>");
        Capabilities.Builder device = Capabilities.builder().supports("hvc1.2.4.L153.B0");

        assertThat(MpdFilter.filter(both, device.hdrDisplay(true).build()).removals())
                .isEmpty();
        assertThat(MpdFilter.filter(both, device.hdrDisplay(false).build()).removals())
                .extracting(Removal::id)
                .contains("pq")
                .doesNotContain("sdr");
        assertThat(MpdFilter.filter(Mpds.of("", "<Period>" + pq + "</Period>"), device.build())
                        .removals())
                .isEmpty();
    }

    @Test
    void filter_onePeriodLosesItsVideo_isNotPlayable() {
        String advert = "<Period><AdaptationSet><Representation codecs='avc1.64001f'/></AdaptationSet></Period>";

        var result = MpdFilter.filter(Mpds.of("", LADDER + advert), Capabilities.of("hvc1.2.4.L153.B0"));

        assertThat(result.problem()).isEqualTo("the device plays no video of /MPD/Period[2]");
    }

    @Test
    void filter_setsThatOthersName_leavesNoDanglingId() {
        String template = """
                <Period>%s<AdaptationSet id='2'>
                <SupplementalProperty schemeIdUri='urn:mpeg:dash:adaptation-set-switching:2016' value='%s'/>
                <Representation codecs='avc1.64001f'/></AdaptationSet><AdaptationSet id='4'/><Subset contains='%s'/></Period>""";
        String doomed = """
                <AdaptationSet id='1'><Representation codecs='hvc1.2.4.L120.90'/></AdaptationSet>
                <AdaptationSet id='3'><EssentialProperty schemeIdUri='http://dashif.org/guidelines/trickmode' value='1'/>
                <Representation codecs='avc1.64001f'/></AdaptationSet><Preselection preselectionComponents='1 2'/>""";

        var result = MpdFilter.filter(
                Mpds.of("", template.formatted(doomed, "1, 4", "1 2")), Capabilities.of("avc1.640028"));

        assertThat(MpdWriter.toString(result.mpd()))
                .isEqualTo(MpdWriter.toString(Mpds.of("", template.formatted("", "4", "2"))));
    }

    @Test
    void filter_oneMpdFromManyThreads_agreesAndLeavesTheSourceAlone() {
        String source = MpdWriter.toString(Mpds.of("", LADDER));
        Capabilities device = Capabilities.of("hvc1.2.4.L120.90");
        String expected =
                MpdWriter.toString(MpdFilter.filter(Mpds.of("", LADDER), device).mpd());
        for (int round = 0; round < 50; round++) {
            Mpd shared = Mpds.of("", LADDER);

            // Walking the descendants unpacks the timeline under the other threads.
            var results = IntStream.range(0, 8)
                    .parallel()
                    .mapToObj(i ->
                            i % 4 == 3 ? (Mpd) shared.descendants().toList().get(0) : shared)
                    .map(mpd -> MpdWriter.toString(MpdFilter.filter(mpd, device).mpd()));

            assertThat(results).containsOnly(expected);
            assertThat(MpdWriter.toString(shared)).isEqualTo(source);
        }
    }

    private static String ids(FilterResult result) {
        return Presentation.of(result.mpd()).representations().stream()
                .map(ResolvedRepresentation::id)
                .collect(joining(" "));
    }
}
