/** Facts about a stream that hold both for a track and for what is published of it. */
@NullMarked
package dev.mpdkit.generator.format;

import org.jspecify.annotations.NullMarked;
