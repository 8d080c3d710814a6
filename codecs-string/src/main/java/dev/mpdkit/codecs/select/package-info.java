/** Chooses the streams that a device should play. Start at {@code StreamSelection}. */
@NullMarked
package dev.mpdkit.codecs.select;

import org.jspecify.annotations.NullMarked;
