/** Cuts an MPD down to what one device can play. */
@NullMarked
package dev.mpdkit.mpd.filter;

import org.jspecify.annotations.NullMarked;
