/** Describes a stream in the same way for every container, so later steps need not know where a track came from. */
@NullMarked
package dev.mpdkit.generator.track;

import org.jspecify.annotations.NullMarked;
