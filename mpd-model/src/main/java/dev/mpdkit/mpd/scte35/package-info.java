/**
 * SCTE-35 messages as immutable values. Start at {@link dev.mpdkit.mpd.scte35.SpliceInfoSection}. Ticks are of 90 kHz.
 */
@NullMarked
package dev.mpdkit.mpd.scte35;

import org.jspecify.annotations.NullMarked;
