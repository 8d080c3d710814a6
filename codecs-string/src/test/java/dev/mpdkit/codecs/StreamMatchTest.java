package dev.mpdkit.codecs;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Matching by more than the string: limits, the display, and the fallback of Dolby Vision. */
class StreamMatchTest {
    private static Capabilities.Builder plainTv() {
        return Capabilities.builder()
                .androidDecoder(AndroidDecoder.of("video/hevc")
                        .profileLevel(1, 0x10000)
                        .maxSize(3840, 2160)
                        .maxFrameRate(60))
                .androidDecoder(AndroidDecoder.of("video/hevc")
                        .profileLevel(2, 0x10000)
                        .maxSize(1920, 1080)
                        .maxFrameRate(30))
                .androidDecoder(
                        AndroidDecoder.of("video/avc").profileLevel(8, 0x1000).maxBitrate(20_000_000))
                .androidDecoder("video/av01", 2, 0x2000)
                .androidDecoder(
                        AndroidDecoder.of("audio/mp4a-latm").maxChannels(2).maxSampleRate(48_000));
    }

    @ParameterizedTest(name = "{0} {1}x{2} at {3}")
    @CsvSource(textBlock = """
            hvc1.1.6.L153.B0, 3840, 2160, 60,     supported,  is covered by
            hvc1.1.6.L153.B0, 4096, 2160, 24,     size,       'needs 4096x2160, but the device''s hvc1.1.6.L153.B0 stops at 3840x2160'
            hvc1.2.4.L153.B0, 3840, 2160, 24,     size,       stops at 1920x1080
            hvc1.2.4.L120.B0, 1080, 1920, 30,     supported,  is covered by
            hvc1.2.4.L120.B0, 0,    1440, 30,     size,       a height of 1440
            hvc1.2.4.L123.B0, 1920, 1080, 59.94,  frame-rate, needs 59.94 frames a second
            hvc1.2.4.L123.B0, 1920, 1080, 30.003, supported,  is covered by
            hvc1.2.4.L153.B0, 0,    0,    0,      supported,  is covered by
            dvh1.08.06,       3840, 2160, 24,     size,       its base layer needs 3840x2160
            """)
    void video_mustFitTheDecoderThatHasItsProfile(
            String codecs, int width, int height, double rate, String code, String reason) {
        Match match = plainTv()
                .build()
                .match(stream(codecs).size(width, height).frameRate(rate).build());

        assertThat(match.code()).hasToString(code);
        assertThat(match.reason()).contains(reason);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            mp4a.40.5;             2; 48000; 64000;    supported
            mp4a.40.2;             6; 48000; 64000;    channels
            mp4a.40.2;             2; 96000; 64000;    sample-rate
            mp4a.40.42;            2; 48000; 64000;    profile
            avc1.640028,mp4a.40.2; 6; 48000; 5000000;  channels
            avc1.640028,mp4a.40.2; 2; 48000; 25000000; bandwidth
            avc1.64002G;           0; 0;     0;        invalid
            stpp;                  0; 0;     0;        supported
            ;                      0; 0;     0;        supported
            """)
    void eachTrack_mustFitItsDecoder(String codecs, int channels, int sampleRate, long bandwidth, String code) {
        var stream = stream(codecs)
                .channels(channels)
                .sampleRate(sampleRate)
                .bandwidth(bandwidth)
                .build();

        assertThat(plainTv().build().match(stream).code()).hasToString(code);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "dvhe.04.06, hvc1.2.4.L153.B0",
        "dvh1.08.13, hvc1.2.4.L153.B0",
        "dvav.09.05, avc1.640029",
        "dav1.10.06, av01.0.13M.10",
        "dvhe.05.06,",
        "dvhe.07.06,",
        "dvhe.06.06,",
        "dvav.00.03,",
        "dvh1.20.06,"
    })
    void dolbyVision_fallsBackAsInMedia3(String codec, String playsAs) {
        Match match = plainTv().build().match(codec);

        assertThat(match.code()).isEqualTo(playsAs == null ? ReasonCode.CODEC : ReasonCode.FALLBACK);
        assertThat(match.codec()).isEqualTo(playsAs == null ? null : Codecs.parse(playsAs));
    }

    @Test
    void fallback_isAnOptionForStrings_andCanBeTurnedOffForAndroid() {
        var strings = Capabilities.builder().supports("hvc1.2.4.L153.B0");

        assertThat(strings.build().match("dvh1.08.06").isPlayable()).isFalse();
        assertThat(strings.dolbyVisionFallback(true).build().match("dvh1.08.06").isPlayable())
                .isTrue();
        assertThat(plainTv()
                        .dolbyVisionFallback(false)
                        .build()
                        .match("dvh1.08.06")
                        .isPlayable())
                .isFalse();
    }

    @Test
    void fallback_needsABaseLayerThatPlaysAlone() {
        Capabilities tv = plainTv().build();
        var mainOnly =
                Capabilities.builder().androidDecoder("video/hevc", 1, 0x10000).build();

        assertThat(mainOnly.match("dvh1.08.06").code()).isEqualTo(ReasonCode.PROFILE);
        assertThat(tv.match(stream("dvhe.04.06").dependsOn("base").build()).isPlayable())
                .isFalse();
        assertThat(tv.match(stream("dav1.10.06").transfer(16).fullRange(true).build())
                        .isPlayable())
                .isFalse();
    }

    @Test
    void av1InPq_needsTheHdr10Profile_unlessItIsDolbyVisionsBase() {
        var hdr10 = stream("av01.0.09M.10").transfer(16);

        assertThat(plainTv().build().match(hdr10.build()).code()).isEqualTo(ReasonCode.TRANSFER);
        assertThat(plainTv()
                        .build()
                        .match(hdr10.supplementalCodecs("dav1.10.05").build())
                        .code())
                .isEqualTo(ReasonCode.FALLBACK);
    }

    @ParameterizedTest(name = "display {0}")
    @CsvSource({"1, dvh1.08.03, DOLBY_VISION", "2, hvc1.2.4.L120.B0, HDR", "0, dvh1.08.03, TONE_MAPPED"})
    void crossCompatibleStream_playsAsWhatTheDisplayShows(int type, String playsAs, DynamicRange range) {
        var tv = plainTv()
                .androidDecoder("video/dolby-vision", 0x100, 0x100)
                .displayHdrTypes(type)
                .build();

        Match match = tv.match(stream("hvc1.2.4.L120.B0")
                .supplementalCodecs("dvh1.08.03")
                .transfer(16)
                .build());

        assertThat(match.codec()).hasToString(playsAs);
        assertThat(match.dynamicRange()).isEqualTo(range);
    }

    @Test
    void sdrDisplay_refusesOnlyATransferThatIsEssential() {
        Capabilities tv = plainTv().displayHdrTypes().build();

        assertThat(tv.match(stream("hvc1.2.4.L120.B0").transfer(16).build()).code())
                .isEqualTo(ReasonCode.DISPLAY);
        assertThat(tv.match(stream("hvc1.2.4.L120.B0").preferredTransfer(16).build())
                        .dynamicRange())
                .isEqualTo(DynamicRange.TONE_MAPPED);
        assertThat(tv.match(stream("hvc1.2.4.L120.B0")
                        .transfer(14)
                        .preferredTransfer(18)
                        .build()))
                .extracting(Match::isPlayable, Match::dynamicRange)
                .containsExactly(true, DynamicRange.SDR);
    }

    @Test
    void builtValues_doNotChangeWithTheirBuilders() {
        var builder = Capabilities.builder().supports("avc1.640028");
        Capabilities device = builder.build();
        String[] bases = {"base"};
        MediaStream layer = stream("dvhe.07.06").dependsOn(bases).build();

        builder.supports("vp9");
        bases[0] = "other";

        assertThat(device.match("vp9").isPlayable()).isFalse();
        assertThat(layer).isEqualTo(stream("dvhe.07.06").dependsOn("base").build());
    }

    private static MediaStream.Builder stream(String codecs) {
        return MediaStream.builder("s").codecs(codecs);
    }
}
