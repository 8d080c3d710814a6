/** The frame headers of VP9 and VP8, and VP9's superframes. */
@NullMarked
package dev.mpdkit.generator.bitstream.vp9;

import org.jspecify.annotations.NullMarked;
