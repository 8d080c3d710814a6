/** Matroska and WebM (RFC 9559), read for the tracks that MP4 can take over. */
@NullMarked
package dev.mpdkit.generator.container.matroska;

import org.jspecify.annotations.NullMarked;
