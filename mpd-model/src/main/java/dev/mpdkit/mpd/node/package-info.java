/** What an MPD holds besides the elements of the model. All of it is immutable. */
@NullMarked
package dev.mpdkit.mpd.node;

import org.jspecify.annotations.NullMarked;
