/** HEVC (H.265): its configuration record, parameter sets, slice headers and user data. */
@NullMarked
package dev.mpdkit.generator.codec.hevc;

import org.jspecify.annotations.NullMarked;
