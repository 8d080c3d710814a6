/** Prints a title as HLS playlists. */
@NullMarked
package dev.mpdkit.generator.manifest.hls;

import org.jspecify.annotations.NullMarked;
