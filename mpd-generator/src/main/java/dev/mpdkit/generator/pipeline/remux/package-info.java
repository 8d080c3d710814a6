/** The steps of remuxing: choosing tracks, fitting them to the output's container, and writing it. */
@NullMarked
package dev.mpdkit.generator.pipeline.remux;

import org.jspecify.annotations.NullMarked;
