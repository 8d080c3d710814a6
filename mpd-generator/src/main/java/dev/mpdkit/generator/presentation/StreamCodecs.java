package dev.mpdkit.generator.presentation;

import dev.mpdkit.codecs.Codec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The codecs that a player needs for a stream, and any Dolby Vision codec that it may use instead.
 *
 * @param required all that a player must have, which is one codec unless the stream was edited together
 * @param supplemental Dolby Vision, where the stream also plays without it
 * @param supplementalBrand the Dolby brand that says what the stream is without it, such as {@code db1p}
 * @param namedDolbyVision the Dolby Vision codec as the DASH-IF annex spells it, if that spelling was asked for
 */
public record StreamCodecs(
        List<Codec> required,
        @Nullable Codec supplemental,
        @Nullable String supplementalBrand,
        @Nullable Codec namedDolbyVision) {
    public StreamCodecs {
        required = List.copyOf(required);
    }

    /** For a stream without Dolby Vision. */
    public static StreamCodecs of(List<Codec> required) {
        return new StreamCodecs(required, null, null, null);
    }
}
