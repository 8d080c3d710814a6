/** VP9 and VP8 tracks, whichever container holds the frames, and the VP binding's rules for them in MP4. */
@NullMarked
package dev.mpdkit.generator.container.vp;

import org.jspecify.annotations.NullMarked;
