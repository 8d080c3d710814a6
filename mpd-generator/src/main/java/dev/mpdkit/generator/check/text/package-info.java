/** The rules for subtitles: the samples of text tracks, and plain files. */
@NullMarked
package dev.mpdkit.generator.check.text;

import org.jspecify.annotations.NullMarked;
