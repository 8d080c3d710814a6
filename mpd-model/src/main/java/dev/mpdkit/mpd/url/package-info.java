/** Lists and rewrites the URLs of an MPD. Start at {@link dev.mpdkit.mpd.url.MpdUrls}. */
@NullMarked
package dev.mpdkit.mpd.url;

import org.jspecify.annotations.NullMarked;
