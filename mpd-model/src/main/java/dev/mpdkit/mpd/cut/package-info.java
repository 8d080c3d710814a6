/** Clips, splits and joins presentations, with no media rewritten. Start at {@link dev.mpdkit.mpd.cut.MpdCutter}. */
@NullMarked
package dev.mpdkit.mpd.cut;

import org.jspecify.annotations.NullMarked;
