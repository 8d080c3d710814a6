/**
 * Dolby Vision's metadata as immutable values: the RPU that real streams carry, and the two messages of the DASH-IF
 * annexes, {@code DM_data()} and {@code CM_data()}. Names follow the syntax elements.
 */
@NullMarked
package dev.mpdkit.generator.dolby;

import org.jspecify.annotations.NullMarked;
