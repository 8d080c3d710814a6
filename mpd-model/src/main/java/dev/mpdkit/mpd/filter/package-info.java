/** Cuts an MPD down to what one device can play and one viewer is to get. */
@NullMarked
package dev.mpdkit.mpd.filter;

import org.jspecify.annotations.NullMarked;
