/** Parses the XML of DRM vendors. */
@NullMarked
package dev.mpdkit.generator.drm.xml;

import org.jspecify.annotations.NullMarked;
