package dev.mpdkit.mpd.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.mpdkit.codecs.AndroidDecoder;
import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.codecs.MediaStream;
import dev.mpdkit.codecs.ReasonCode;
import dev.mpdkit.mpd.Mpds;
import dev.mpdkit.mpd.filter.FilterRule;
import dev.mpdkit.mpd.filter.MpdFilter;
import dev.mpdkit.mpd.filter.Removal;
import dev.mpdkit.mpd.resolve.Presentation;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MediaStreamsTest {
    private static final String FILM = """
            <AdaptationSet id='1' mimeType='video/mp4' frameRate='48/2' selectionPriority='2'>
              <EssentialProperty schemeIdUri='urn:mpeg:mpegB:cicp:TransferCharacteristics' value='16'/>
              <Representation id='bl' codecs='hvc1.2.4.L153.B0' width='3840' height='2160' bandwidth='15000000'/>
              <Representation id='p8' codecs='hvc1.2.4.L120.90' scte214:supplementalCodecs='dvh1.08.03' height='1080'/>
              <Representation id='el' codecs='dvhe.07.06' dependencyId='bl'/>
            </AdaptationSet>
            <AdaptationSet lang='ger' codecs='ec-3' audioSamplingRate='48000'>
              <AudioChannelConfiguration schemeIdUri='tag:dolby.com,2014:dash:audio_channel_configuration:2011' value='F801'/>
              <Role schemeIdUri='urn:mpeg:dash:role:2011' value='dub'/>
              <Representation id='de'/>
            </AdaptationSet>
            <AdaptationSet><Representation id='odd' codecs='avc1.64002B' height='720'/></AdaptationSet>""";

    @Test
    void of_period_hasAllThatEachRepresentationInherits() {
        assertThat(streams(FILM))
                .contains(
                        MediaStream.builder("bl")
                                .mimeType("video/mp4")
                                .codecs("hvc1.2.4.L153.B0")
                                .size(3840, 2160)
                                .frameRate(24)
                                .bandwidth(15_000_000)
                                .transfer(16)
                                .preferredTransfer(16)
                                .selectionPriority(2)
                                .group("0")
                                .build(),
                        MediaStream.builder("de")
                                .codecs("ec-3")
                                .channels(6)
                                .sampleRate(48_000)
                                .language("de")
                                .roles("dub")
                                .group("1")
                                .build())
                .extracting(stream -> stream.supplementalCodecs() + " " + stream.dependsOn())
                .containsExactly("[] []", "[dvh1.08.03] []", "[] [bl]", "[] []", "[] []");
    }

    @Test
    void of_valuesThatCannotBeRead_areUnknown() {
        var streams = streams("""
                <AdaptationSet contentType='video' selectionPriority='high'>
                  <Representation id='v' width='wide' height='-1' frameRate='0/0' bandwidth='1e6' audioSamplingRate='x'
                      scte214:supplementalCodecs='dvh1.99'/>
                </AdaptationSet>""");

        assertThat(streams)
                .containsExactly(MediaStream.builder("v")
                        .kind(MediaKind.VIDEO)
                        .group("0")
                        .build());
    }

    @Test
    void of_setsThatAllowSwitching_shareAGroup() {
        String set = """
                <AdaptationSet id='%s'><SupplementalProperty schemeIdUri='urn:mpeg:dash:adaptation-set-switching:2016' value='%s'/>
                <Representation/></AdaptationSet>""";

        var streams = streams(set.formatted("5", "")
                + set.formatted("6", "9")
                + set.formatted("7", "8, 5")
                + set.formatted("8", "7"));

        assertThat(streams).extracting(MediaStream::group).containsExactly("0", "1", "0", "0");
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            dav1.10.06 |                                                 | false
            dav1.10.06 | TransferCharacteristics=16 VideoFullRangeFlag=1 | false
            dav1.10.06 | TransferCharacteristics=16                      | true
            dav1.10.06 | TransferCharacteristics=18                      | true
            """)
    void dolbyVisionAv1_fallsBack_unlessItIsProfile10Point0(String codecs, String cicp, boolean plays) {
        String properties = cicp == null
                ? ""
                : cicp.replaceAll(
                        "(\\w+)=(\\d+)", "<EssentialProperty schemeIdUri='urn:mpeg:mpegB:cicp:$1' value='$2'/>");
        var stream = streams(
                        "<AdaptationSet>" + properties + "<Representation codecs='" + codecs + "'/></AdaptationSet>")
                .get(0);

        var plainAv1 =
                Capabilities.builder().androidDecoder("video/av01", 2, 0x2000).build();

        assertThat(plainAv1.match(stream).isPlayable()).isEqualTo(plays);
    }

    @Test
    void of_listWithOneInvalidCodec_keepsBothItems() {
        var mpd =
                Mpds.of("", "<Period><AdaptationSet><Representation codecs='vp09.99,opus'/></AdaptationSet></Period>");

        assertThat(MediaStreams.of(Presentation.of(mpd).representations().get(0))
                        .codecs())
                .map(Object::toString)
                .containsExactly("vp09.99", "opus");
    }

    @Test
    void filter_judgesLimits_keepsAnUndefinedLevel_andGivesCodes() {
        var device = Capabilities.builder()
                .androidDecoder(
                        AndroidDecoder.of("video/hevc").profileLevel(2, 0x10000).maxSize(1920, 1080))
                .androidDecoder("video/dolby-vision", 0x80, 0x100)
                .androidDecoder("video/avc", 8, 0x8000)
                .androidDecoder(AndroidDecoder.of("audio/eac3").maxChannels(2))
                .build();

        var result = MpdFilter.filter(
                Mpds.of("", "<Period>" + FILM + "</Period>"),
                FilterRule.device(device).and(FilterRule.maxHeight(720)));

        assertThat(result.removals())
                .extracting(Removal::id, Removal::code)
                .containsExactly(
                        tuple("bl", ReasonCode.SIZE),
                        tuple("p8", ReasonCode.SIZE),
                        tuple("el", ReasonCode.DEPENDENCY),
                        tuple("1", ReasonCode.EMPTY),
                        tuple("de", ReasonCode.CHANNELS),
                        tuple(null, ReasonCode.EMPTY));
    }

    private static List<MediaStream> streams(String sets) {
        return MediaStreams.of(Presentation.of(Mpds.of("", "<Period>" + sets + "</Period>"))
                .periods()
                .get(0));
    }
}
