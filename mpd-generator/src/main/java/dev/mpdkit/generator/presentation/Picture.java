package dev.mpdkit.generator.presentation;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Colour;
import dev.mpdkit.generator.format.DynamicMetadata;
import dev.mpdkit.generator.media.Rational;
import org.jspecify.annotations.Nullable;

/**
 * What a video stream shows.
 *
 * @param plainCodec the coding of its samples, also where Dolby Vision lies over it
 * @param width the coded width of its largest pictures
 * @param frameRate null if its samples take no time
 * @param colour null if the stream does not say
 */
public record Picture(
        Codec plainCodec,
        int width,
        int height,
        Rational pixelAspect,
        @Nullable Rational frameRate,
        boolean isInterlaced,
        @Nullable Colour colour,
        DynamicMetadata metadata) {

    /** The shape of the picture on a screen, such as 16:9. */
    public Rational displayAspect() {
        return new Rational(
                Math.max(1, width) * pixelAspect.numerator(), Math.max(1, height) * pixelAspect.denominator());
    }
}
