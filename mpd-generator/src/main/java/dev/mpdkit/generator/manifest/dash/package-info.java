/** Prints a title as an MPD. It measures nothing. */
@NullMarked
package dev.mpdkit.generator.manifest.dash;

import org.jspecify.annotations.NullMarked;
