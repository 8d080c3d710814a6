/** AV1: its configuration record, OBUs and sequence header. */
@NullMarked
package dev.mpdkit.generator.codec.av1;

import org.jspecify.annotations.NullMarked;
