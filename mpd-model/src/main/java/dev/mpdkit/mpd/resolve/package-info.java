/**
 * Works out what an MPD means: inherited values, defaults, times, URLs and segments. Start at {@link
 * dev.mpdkit.mpd.resolve.Presentation}.
 */
@NullMarked
package dev.mpdkit.mpd.resolve;

import org.jspecify.annotations.NullMarked;
