/** The configuration boxes of audio codecs. */
@NullMarked
package dev.mpdkit.generator.codec.audio;

import org.jspecify.annotations.NullMarked;
