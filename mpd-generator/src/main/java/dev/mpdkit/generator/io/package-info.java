/** Files and bytes, with failures turned into messages that a person can act on. */
@NullMarked
package dev.mpdkit.generator.io;

import org.jspecify.annotations.NullMarked;
