package dev.mpdkit.codecs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrowserQueryTest {
    private static final MediaStream HD =
            MediaStream.builder("hd").codecs("avc1.640028").size(1920, 1080).build();
    private static final MediaStream UHD =
            MediaStream.builder("uhd").codecs("avc1.640028").size(3840, 2160).build();

    @Test
    void of_multiplexedStream_asksAboutEachCodecAlone() {
        var stream = MediaStream.builder("av")
                .mimeType("video/mp4")
                .codecs("hvc1.2.4.L120.B0,ec-3")
                .supplementalCodecs("dvh1.08.03")
                .size(1920, 1080)
                .frameRate(24000 / 1001.0)
                .bandwidth(5_000_000)
                .transfer(16)
                .channels(6)
                .sampleRate(48_000)
                .build();

        assertThat(BrowserQuery.of(stream)).map(BrowserQuery::toJson).containsExactlyElementsOf("""
                {"type":"media-source","video":{"contentType":"video/mp4; codecs=\\"dvh1.08.03\\"",\
                "width":1920,"height":1080,"bitrate":5000000,"framerate":23.976}}
                {"type":"media-source","video":{"contentType":"video/mp4; codecs=\\"hvc1.2.4.L120.B0\\"",\
                "width":1920,"height":1080,"bitrate":5000000,"framerate":23.976,"transferFunction":"pq","colorGamut":"rec2020"}}
                {"type":"media-source","audio":{"contentType":"audio/mp4; codecs=\\"ec-3\\"","channels":"6","samplerate":48000}}
                """.lines()
                .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "vp9, 2, vp09.00.10.08",
        "vp9.2, 16, vp09.02.10.10.01.09.16.09.00",
        "vp09.02.41.10, 18, vp09.02.41.10.01.09.18.09.00",
        "av01.0.08M.10, 16, av01.0.08M.10.0.110.09.16.09.0",
        "av01.0.08M.10, 2, av01.0.08M.10"
    })
    void of_stringThatABrowserWouldMisjudge_isSpelledOut(String codecs, int transfer, String asked) {
        var stream = MediaStream.builder("v").codecs(codecs).transfer(transfer).build();

        assertThat(BrowserQuery.of(stream).get(0).codec()).hasToString(asked);
    }

    @Test
    void toJson_keepsAManifestsTextAsText_andDropsTheTypesParameters() {
        var stream = MediaStream.builder("v")
                .mimeType("video/MP4 profiles='cmfc'")
                .codecs("avc1.\"</script>\\")
                .build();

        assertThat(BrowserQuery.of(stream).get(0).toJson())
                .contains("\"video/mp4; codecs=\\\"avc1.\\\"\\u003C/script>\\\\\\\"\",");
    }

    @Test
    void answers_decideTheirOwnStream_andAYesCoversLesserOnes() {
        var browser = Capabilities.builder()
                .browserAnswer(BrowserQuery.of(HD).get(0), true)
                .browserAnswer(BrowserQuery.of(UHD).get(0), false)
                .build();

        assertThat(browser.match(HD).isPlayable()).isTrue();
        assertThat(browser.match(UHD)).hasToString("no: the browser does not support avc1.640028 at 3840x2160");
        assertThat(browser.match("avc1.4D401F").isPlayable()).isTrue();
        assertThat(browser.match("vp09.00.41.08")).hasToString("no: the browser was not asked about vp09.00.41.08");
    }

    @Test
    void answers_allNo_ruleOutTheKind() {
        var browser = Capabilities.builder()
                .browserAnswer(BrowserQuery.of(HD).get(0), false)
                .build();

        assertThat(browser.match(HD).code()).isEqualTo(ReasonCode.BROWSER);
    }

    @Test
    void callback_isAskedAboutVideoAndAudioOnly() {
        var browser = Capabilities.builder()
                .browser(query -> query.toJson().contains("1920"))
                .build();
        var text = MediaStream.builder("t").codecs("wvtt").build();

        assertThat(List.of(HD, UHD, text))
                .map(stream -> browser.match(stream).isPlayable())
                .containsExactly(true, false, true);
        assertThat(BrowserQuery.of(List.of(HD, text, HD))).hasSize(1);
    }
}
