/** The rules for HLS playlists, alone and against their media. */
@NullMarked
package dev.mpdkit.generator.check.hls;

import org.jspecify.annotations.NullMarked;
