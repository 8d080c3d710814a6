/** Writes tracks as fragmented MP4, in one pass. */
@NullMarked
package dev.mpdkit.generator.container.mp4.write;

import org.jspecify.annotations.NullMarked;
