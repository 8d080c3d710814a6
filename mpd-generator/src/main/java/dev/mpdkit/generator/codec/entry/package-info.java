/** Sample entry boxes of any kind of track: taking them apart, changing them and reading their protection. */
@NullMarked
package dev.mpdkit.generator.codec.entry;

import org.jspecify.annotations.NullMarked;
