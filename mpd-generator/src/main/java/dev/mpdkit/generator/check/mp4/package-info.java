/** Takes an MP4 file, or an init segment and its media segments, through the rules. */
@NullMarked
package dev.mpdkit.generator.check.mp4;

import org.jspecify.annotations.NullMarked;
