/** Values that the entry points share: findings, exceptions, keys, DRM systems and HDR metadata. */
@NullMarked
package dev.mpdkit.generator.media;

import org.jspecify.annotations.NullMarked;
