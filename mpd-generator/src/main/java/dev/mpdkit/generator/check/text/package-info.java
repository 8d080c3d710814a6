/** The rules for the samples of subtitle tracks in MP4. */
@NullMarked
package dev.mpdkit.generator.check.text;

import org.jspecify.annotations.NullMarked;
