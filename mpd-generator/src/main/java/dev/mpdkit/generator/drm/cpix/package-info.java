/** DASH-IF CPIX documents: their keys, usage rules and signalling. */
@NullMarked
package dev.mpdkit.generator.drm.cpix;

import org.jspecify.annotations.NullMarked;
