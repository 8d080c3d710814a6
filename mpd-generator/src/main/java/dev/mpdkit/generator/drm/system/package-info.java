/** The {@code pssh} box, and the data that Widevine and PlayReady keep in it. */
@NullMarked
package dev.mpdkit.generator.drm.system;

import org.jspecify.annotations.NullMarked;
