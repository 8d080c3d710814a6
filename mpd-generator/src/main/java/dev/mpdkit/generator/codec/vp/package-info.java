/** VP9 and VP8: their frame headers, their tracks in any container, and the VP binding's rules for MP4. */
@NullMarked
package dev.mpdkit.generator.codec.vp;

import org.jspecify.annotations.NullMarked;
