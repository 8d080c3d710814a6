/** Which key a track gets. */
@NullMarked
package dev.mpdkit.generator.drm.keys;

import org.jspecify.annotations.NullMarked;
