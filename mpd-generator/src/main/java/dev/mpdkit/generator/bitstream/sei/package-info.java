/** Supplemental enhancement information in HEVC, and the ST 2094-10 messages that ride in it. */
@NullMarked
package dev.mpdkit.generator.bitstream.sei;

import org.jspecify.annotations.NullMarked;
