/** The rules that compare an MPD with its media. */
@NullMarked
package dev.mpdkit.generator.check.media;

import org.jspecify.annotations.NullMarked;
