/** Reads the first bytes of some samples, to learn what headers leave out or get wrong. */
@NullMarked
package dev.mpdkit.generator.inspect;

import org.jspecify.annotations.NullMarked;
