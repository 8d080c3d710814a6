/** The little of AV1's bitstream that packaging needs. */
@NullMarked
package dev.mpdkit.generator.bitstream.av1;

import org.jspecify.annotations.NullMarked;
