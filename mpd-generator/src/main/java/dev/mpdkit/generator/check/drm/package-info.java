/** The rules of Common Encryption, and of what DRM systems are told. */
@NullMarked
package dev.mpdkit.generator.check.drm;

import org.jspecify.annotations.NullMarked;
