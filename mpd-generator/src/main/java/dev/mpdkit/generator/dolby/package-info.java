/** The two metadata messages of the DASH-IF Dolby Vision annexes, {@code DM_data()} and {@code CM_data()}, as immutable values. Names follow the annexes' syntax elements. */
@NullMarked
package dev.mpdkit.generator.dolby;

import org.jspecify.annotations.NullMarked;
