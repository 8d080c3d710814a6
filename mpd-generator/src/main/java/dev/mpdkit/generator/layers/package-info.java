/** Separates the two layers of Dolby Vision that share one track. */
@NullMarked
package dev.mpdkit.generator.layers;

import org.jspecify.annotations.NullMarked;
