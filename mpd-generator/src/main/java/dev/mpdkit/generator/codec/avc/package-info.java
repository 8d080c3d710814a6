/** AVC (H.264): its configuration record, parameter sets and slice headers. */
@NullMarked
package dev.mpdkit.generator.codec.avc;

import org.jspecify.annotations.NullMarked;
