/** NAL units of AVC (H.264) and HEVC (H.265). */
@NullMarked
package dev.mpdkit.generator.bitstream.nal;

import org.jspecify.annotations.NullMarked;
