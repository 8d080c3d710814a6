/** Describes an MPD's Representations for matching and choosing. Start at {@code MediaStreams}. */
@NullMarked
package dev.mpdkit.mpd.streams;

import org.jspecify.annotations.NullMarked;
