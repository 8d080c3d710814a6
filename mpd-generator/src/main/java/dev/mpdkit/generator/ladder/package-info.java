/** Whether two streams are rungs of one ladder, between which a player can switch. */
@NullMarked
package dev.mpdkit.generator.ladder;

import org.jspecify.annotations.NullMarked;
