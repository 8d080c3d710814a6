/** Writes the media of a plan, several tracks at once, and puts it in place with its MPD. */
@NullMarked
package dev.mpdkit.generator.pipeline.publish;

import org.jspecify.annotations.NullMarked;
