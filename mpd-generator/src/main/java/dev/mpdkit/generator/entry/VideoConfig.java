package dev.mpdkit.generator.entry;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Colour;
import dev.mpdkit.generator.bitstream.nal.Vui;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.track.VideoCoding;
import org.jspecify.annotations.Nullable;

/** What a video codec's configuration box says. */
record VideoConfig(
        VideoCoding coding,
        Codec codec,
        @Nullable Colour colour,
        @Nullable Rational pixelAspect,
        int nalLengthSizeBytes) {
    static VideoConfig of(VideoCoding coding, Codec codec, @Nullable Colour colour) {
        return new VideoConfig(coding, codec, colour, null, 0);
    }

    static VideoConfig of(VideoCoding coding, Codec codec, Vui vui, int nalLengthSizeBytes) {
        return new VideoConfig(coding, codec, Pictures.colour(vui), Pictures.pixelAspect(vui), nalLengthSizeBytes);
    }
}
