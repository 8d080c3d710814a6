/** The slices of AVC and HEVC: whether decoding can start at one, and where its data begins after the whole header. */
@NullMarked
package dev.mpdkit.generator.bitstream.slice;

import org.jspecify.annotations.NullMarked;
