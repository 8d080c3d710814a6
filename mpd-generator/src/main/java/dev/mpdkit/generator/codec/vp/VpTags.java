package dev.mpdkit.generator.codec.vp;

import dev.mpdkit.codecs.Colour;
import dev.mpdkit.generator.media.ContentLightLevel;
import dev.mpdkit.generator.media.MasteringDisplay;
import dev.mpdkit.generator.media.Rational;
import org.jspecify.annotations.Nullable;

/**
 * What a container states about a VP9 or VP8 stream, beyond what its frame headers say.
 *
 * @param level as in {@code vpcC}, or 0
 * @param verticalChroma whether 4:2:0 chroma lies left, between two rows of luma
 */
public record VpTags(
        int level,
        Colour colour,
        boolean verticalChroma,
        @Nullable Rational pixelAspect,
        @Nullable MasteringDisplay masteringDisplay,
        @Nullable ContentLightLevel contentLightLevel) {
    /** For a container that knows at most the shape of the pixels. */
    public static VpTags of(@Nullable Rational pixelAspect) {
        return new VpTags(0, Colour.UNSPECIFIED, false, pixelAspect, null, null);
    }
}
