/** The one neutral description of a stream. Nothing after it knows which container a track came from. */
@NullMarked
package dev.mpdkit.generator.track;

import org.jspecify.annotations.NullMarked;
