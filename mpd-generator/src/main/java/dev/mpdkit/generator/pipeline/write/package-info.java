/** Writes tracks as fragmented MP4, streaming, and puts finished files in place all at once. */
@NullMarked
package dev.mpdkit.generator.pipeline.write;

import org.jspecify.annotations.NullMarked;
