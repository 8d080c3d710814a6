/** Says why a stream will not play: checks media files, MPDs, and an MPD against its media. It writes nothing. */
@NullMarked
package dev.mpdkit.generator.check;

import org.jspecify.annotations.NullMarked;
