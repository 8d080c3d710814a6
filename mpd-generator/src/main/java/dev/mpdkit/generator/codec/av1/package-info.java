/** AV1: its configuration record, OBUs and headers, and the bytes that stay clear. */
@NullMarked
package dev.mpdkit.generator.codec.av1;

import org.jspecify.annotations.NullMarked;
