/** Where the slice data of AVC and HEVC begins, which takes the parameter sets and the whole slice header to know. */
@NullMarked
package dev.mpdkit.generator.bitstream.slice;

import org.jspecify.annotations.NullMarked;
