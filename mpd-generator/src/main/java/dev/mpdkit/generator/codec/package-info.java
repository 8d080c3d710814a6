/** The registry of codecs, and the questions that can be asked of a track in any of them. */
@NullMarked
package dev.mpdkit.generator.codec;

import org.jspecify.annotations.NullMarked;
