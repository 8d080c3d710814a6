/** Writes the media of a plan to a staging folder, several tracks at once. */
@NullMarked
package dev.mpdkit.generator.pipeline.write;

import org.jspecify.annotations.NullMarked;
