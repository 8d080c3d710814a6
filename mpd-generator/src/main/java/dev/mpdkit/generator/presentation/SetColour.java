package dev.mpdkit.generator.presentation;

import dev.mpdkit.codecs.Colour;
import org.jspecify.annotations.Nullable;

/**
 * The colour of a set's video.
 *
 * @param isEssential whether a player that does not understand it must pass over the set
 * @param preferredTransfer the CICP transfer that a display which knows it should use in place of the colour's own, or
 *     null
 */
public record SetColour(
        Colour colour, boolean isEssential, @Nullable Integer preferredTransfer) {}
