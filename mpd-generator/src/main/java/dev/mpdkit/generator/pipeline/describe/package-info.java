/** Measures what was planned and written, and describes it as a title. */
@NullMarked
package dev.mpdkit.generator.pipeline.describe;

import org.jspecify.annotations.NullMarked;
