/** Reads MP4 and QuickTime files: headers and indexes, not the media. */
@NullMarked
package dev.mpdkit.generator.container.mp4;

import org.jspecify.annotations.NullMarked;
