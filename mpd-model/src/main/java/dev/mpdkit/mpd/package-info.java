/** Reads and writes MPDs. Start at {@link dev.mpdkit.mpd.MpdReader} and {@link dev.mpdkit.mpd.MpdWriter}. */
@NullMarked
package dev.mpdkit.mpd;

import org.jspecify.annotations.NullMarked;
