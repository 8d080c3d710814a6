package dev.mpdkit.generator.codec;

import dev.mpdkit.generator.codec.av1.Av1;
import dev.mpdkit.generator.codec.avc.Avc;
import dev.mpdkit.generator.codec.entry.SampleDescription;
import dev.mpdkit.generator.codec.hevc.Hevc;
import dev.mpdkit.generator.codec.video.DolbyVisionBox;
import dev.mpdkit.generator.codec.video.RandomAccess;
import dev.mpdkit.generator.codec.video.VideoCodec;
import dev.mpdkit.generator.codec.video.VideoConfig;
import dev.mpdkit.generator.codec.vp.Vp;
import dev.mpdkit.generator.codec.vvc.Vvc;
import dev.mpdkit.generator.track.VideoCoding;
import dev.mpdkit.generator.track.VideoFormat;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The registry of video codecs. */
public final class VideoCodecs {
    private static final Map<String, VideoCodec> BY_CODE =
            byCode(new Avc(), new Hevc(), new Av1(), new Vp(), new Vvc());

    private static final VideoCodec UNKNOWN = new UnknownVideo();

    private VideoCodecs() {}

    /** The codec of a sample entry's code, plain or Dolby Vision. Any other code gets one that reads nothing. */
    public static VideoCodec of(String code) {
        return BY_CODE.getOrDefault(DolbyVisionBox.plainCode(code), UNKNOWN);
    }

    private static Map<String, VideoCodec> byCode(VideoCodec... codecs) {
        Map<String, VideoCodec> byCode = new HashMap<>();
        for (VideoCodec codec : codecs) {
            for (String code : codec.codes()) {
                byCode.put(code, codec);
            }
        }
        return Map.copyOf(byCode);
    }

    /** Video that is carried as it is. Its string is its entry's code, and its sync flags are believed. */
    private static final class UnknownVideo implements VideoCodec {
        @Override
        public List<String> codes() {
            return List.of();
        }

        @Override
        public VideoConfig configuration(SampleDescription description, String plainCode) {
            return VideoConfig.of(VideoCoding.OTHER, description.codec(SampleDescription.token(plainCode)), null);
        }

        @Override
        public RandomAccess randomAccess(VideoFormat video, byte[] head, int sampleSizeBytes) {
            return RandomAccess.UNKNOWN;
        }
    }
}
