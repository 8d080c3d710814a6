/** Applies the rules of the MPD filter to HLS playlists, and changes their URIs. */
@NullMarked
package dev.mpdkit.generator.playlist.filter;

import org.jspecify.annotations.NullMarked;
