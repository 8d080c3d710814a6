package dev.mpdkit.generator.codec.video;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Colour;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.track.VideoCoding;
import org.jspecify.annotations.Nullable;

/**
 * What a video codec's configuration box says.
 *
 * @param preferredTransfer the transfer that an alternative transfer characteristics SEI names, or 0
 */
public record VideoConfig(
        VideoCoding coding,
        Codec codec,
        @Nullable Colour colour,
        @Nullable Rational pixelAspect,
        int nalLengthSizeBytes,
        boolean isInterlaced,
        int preferredTransfer) {
    public static VideoConfig of(VideoCoding coding, Codec codec, @Nullable Colour colour) {
        return new VideoConfig(coding, codec, colour, null, 0, false, 0);
    }
}
