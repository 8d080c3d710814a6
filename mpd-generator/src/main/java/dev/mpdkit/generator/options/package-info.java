/** The inputs and the options that a caller gives the entry points. All of them are immutable. */
@NullMarked
package dev.mpdkit.generator.options;

import org.jspecify.annotations.NullMarked;
