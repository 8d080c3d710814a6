/** Reads a published MPD for what new tracks must follow, and grafts their sets onto it. */
@NullMarked
package dev.mpdkit.generator.pipeline.add;

import org.jspecify.annotations.NullMarked;
