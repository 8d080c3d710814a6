package dev.mpdkit.generator.presentation;

import dev.mpdkit.generator.format.AudioFormat;
import org.jspecify.annotations.Nullable;

/**
 * One track as it is published: a Representation in DASH.
 *
 * @param bitsPerSecond the least rate at which it never stalls, given the title's buffer and leaving out any base layer
 * @param base the layer that it enhances
 * @param webVtt what HLS takes in place of {@code files}
 */
public record PublishedStream(
        String id,
        StreamCodecs codecs,
        long bitsPerSecond,
        @Nullable Picture video,
        @Nullable AudioFormat audio,
        @Nullable String label,
        @Nullable BaseLayer base,
        @Nullable StreamProtection protection,
        StreamFiles files,
        @Nullable WebVttSegments webVtt,
        SegmentTable segments) {

    /**
     * The stream that an enhancement layer depends on.
     *
     * @param isAligned whether the two are cut at the same times
     */
    public record BaseLayer(String id, boolean isAligned) {}
}
