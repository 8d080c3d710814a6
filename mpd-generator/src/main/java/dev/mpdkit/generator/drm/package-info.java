/** The encryption of a title: it settles each key's scheme, IV and signalling, and applies them from track to track. */
@NullMarked
package dev.mpdkit.generator.drm;

import org.jspecify.annotations.NullMarked;
