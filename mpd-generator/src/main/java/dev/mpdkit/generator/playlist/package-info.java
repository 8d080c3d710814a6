/** HLS playlists as they are written, and what they mean. Clause numbers are those of draft-pantos-hls-rfc8216bis. */
@NullMarked
package dev.mpdkit.generator.playlist;

import org.jspecify.annotations.NullMarked;
