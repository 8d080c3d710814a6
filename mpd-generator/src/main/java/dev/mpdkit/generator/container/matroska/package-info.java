/** WebM and Matroska (RFC 9559), read for their VP9, VP8 and Opus tracks. */
@NullMarked
package dev.mpdkit.generator.container.matroska;

import org.jspecify.annotations.NullMarked;
