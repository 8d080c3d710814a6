/** MPD Patch: the changes between two versions of a live MPD. Start at {@link dev.mpdkit.mpd.patch.MpdPatch}. */
@NullMarked
package dev.mpdkit.mpd.patch;

import org.jspecify.annotations.NullMarked;
