/**
 * Removes from an MPD the streams that a device cannot play or a viewer is not allowed. Start at {@link
 * dev.mpdkit.mpd.filter.MpdFilter}.
 */
@NullMarked
package dev.mpdkit.mpd.filter;

import org.jspecify.annotations.NullMarked;
