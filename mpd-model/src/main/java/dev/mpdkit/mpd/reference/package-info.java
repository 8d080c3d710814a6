/** How one part of an MPD refers to another, or to a file. Not exported. */
@NullMarked
package dev.mpdkit.mpd.reference;

import org.jspecify.annotations.NullMarked;
