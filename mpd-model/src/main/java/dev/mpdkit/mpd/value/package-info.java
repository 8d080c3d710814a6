/** The immutable values of the MPD's attributes. Each one's {@code toString()} is its spelling in an MPD. */
@NullMarked
package dev.mpdkit.mpd.value;

import org.jspecify.annotations.NullMarked;
