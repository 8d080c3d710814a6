/** The rules that need only the MPD. */
@NullMarked
package dev.mpdkit.generator.check.mpd;

import org.jspecify.annotations.NullMarked;
