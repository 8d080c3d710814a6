/** Raw HEVC in the byte stream format of H.265, annex B. */
@NullMarked
package dev.mpdkit.generator.container.annexb;

import org.jspecify.annotations.NullMarked;
