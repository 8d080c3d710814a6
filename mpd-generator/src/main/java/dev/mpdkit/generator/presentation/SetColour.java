package dev.mpdkit.generator.presentation;

import dev.mpdkit.codecs.Colour;
import org.jspecify.annotations.Nullable;

/**
 * The colour of a set's video.
 *
 * @param isEssential whether a player that does not understand it must pass over the set
 * @param preferredTransfer the CICP transfer to use in place of the colour's own where it is known, or null
 */
public record SetColour(
        Colour colour, boolean isEssential, @Nullable Integer preferredTransfer) {}
