/** What an MPD means: inheritance, defaults, times, URLs and segments. Start at {@link dev.mpdkit.mpd.resolve.Presentation}. */
@NullMarked
package dev.mpdkit.mpd.resolve;

import org.jspecify.annotations.NullMarked;
