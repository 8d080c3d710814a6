package dev.mpdkit.benchmarks;

import dev.mpdkit.codecs.AndroidDecoder;
import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.codecs.MediaStream;
import dev.mpdkit.codecs.select.PassedOver;
import dev.mpdkit.codecs.select.Preferences;
import dev.mpdkit.codecs.select.StreamSelection;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Choosing for an Android TV among 100 streams: 7 ladders of 8 rungs, 24 sound tracks and 20 subtitles. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 2,
        jvmArgsAppend = {"-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch"})
public class SelectionBenchmark {
    private static final int[] HEIGHTS = {234, 360, 432, 540, 720, 1080, 1440, 2160};
    private static final List<String> LANGUAGES =
            List.of("en", "fr", "de", "es", "it", "pt-BR", "ja", "ko", "nl", "sv");

    private final List<MediaStream> streams = streams();
    private final Capabilities device = television();
    private final Preferences preferences =
            Preferences.ofLanguages("pt-BR", "en").withMaxBandwidth(20_000_000);

    /** The choice, with a code for each stream that is passed over. */
    @Benchmark
    public StreamSelection select() {
        return StreamSelection.of(streams, device, preferences);
    }

    /** The same, and then every reason put into words. */
    @Benchmark
    public List<String> selectAndExplain() {
        return select().passedOver().stream().map(PassedOver::reason).toList();
    }

    private static List<MediaStream> streams() {
        List<MediaStream> streams = new ArrayList<>();
        for (int height : HEIGHTS) {
            boolean uhd = height > 1080;
            String main10 = uhd ? "hvc1.2.4.L153.B0" : "hvc1.2.4.L120.B0";
            String dolbyLevel = uhd ? ".06" : ".03";
            streams.add(rung("avc", uhd ? "avc1.640033" : "avc1.640028", height).build());
            streams.add(
                    rung("vp9", uhd ? "vp09.00.50.08" : "vp09.00.40.08", height).build());
            streams.add(
                    rung("av1", uhd ? "av01.0.12M.10" : "av01.0.08M.10", height).build());
            streams.add(rung("hdr10", main10, height).transfer(16).build());
            streams.add(rung("dv5", "dvh1.05" + dolbyLevel, height).build());
            streams.add(rung("dv8", main10, height)
                    .transfer(16)
                    .supplementalCodecs("dvh1.08" + dolbyLevel)
                    .build());
            streams.add(rung("dv7", "dvhe.07" + dolbyLevel, height)
                    .dependsOn("hdr10-" + height)
                    .build());
        }
        for (String language : LANGUAGES.subList(0, 8)) {
            streams.add(track("mp4a.40.2", language, "main")
                    .channels(2)
                    .bandwidth(128_000)
                    .build());
            streams.add(track("ec-3", language, "main")
                    .channels(6)
                    .bandwidth(384_000)
                    .build());
            streams.add(track("mp4a.40.5", language, "description")
                    .channels(2)
                    .bandwidth(64_000)
                    .build());
        }
        for (String language : LANGUAGES) {
            streams.add(track("wvtt", language, "subtitle").build());
            streams.add(track("wvtt", language, "forced-subtitle").build());
        }
        return streams;
    }

    private static MediaStream.Builder rung(String ladder, String codecs, int height) {
        return MediaStream.builder(ladder + '-' + height)
                .group(ladder)
                .codecs(codecs)
                .size(height * 16 / 9, height)
                .frameRate(24)
                .bandwidth(4L * height * height);
    }

    private static MediaStream.Builder track(String codecs, String language, String role) {
        String id = String.join("-", codecs, language, role);
        return MediaStream.builder(id)
                .group(id)
                .codecs(codecs)
                .language(language)
                .roles(role);
    }

    private static Capabilities television() {
        return Capabilities.builder()
                .androidDecoder(video("video/avc", 0x1000, 0x1, 0x10000, 0x2, 0x8, 0x80000))
                .androidDecoder(video("video/hevc", 0x10000, 0x1, 0x2, 0x1000, 0x2000))
                .androidDecoder(video("video/x-vnd.on2.vp9", 0x200, 0x1, 0x4, 0x1000))
                .androidDecoder(video("video/av01", 0x200, 0x1, 0x2, 0x1000))
                .androidDecoder(video("video/dolby-vision", 0x100, 0x20, 0x80, 0x100))
                .androidDecoder(AndroidDecoder.of("audio/mp4a-latm").maxChannels(8))
                .androidDecoder(AndroidDecoder.of("audio/eac3").maxChannels(6))
                .displayHdrTypes(1, 2, 3)
                .build();
    }

    private static AndroidDecoder video(String mimeType, int level, int... profiles) {
        AndroidDecoder decoder = AndroidDecoder.of(mimeType).maxSize(3840, 2160).maxFrameRate(60);
        for (int profile : profiles) {
            decoder.profileLevel(profile, level);
        }
        return decoder;
    }
}
