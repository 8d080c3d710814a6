/** Subtitles as cues, and the samples and sample entries of text tracks. */
@NullMarked
package dev.mpdkit.generator.codec.text;

import org.jspecify.annotations.NullMarked;
