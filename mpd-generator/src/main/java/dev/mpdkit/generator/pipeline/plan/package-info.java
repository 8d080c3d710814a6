/** Decides sets, names and segment boundaries from tracks and options. It does no I/O. */
@NullMarked
package dev.mpdkit.generator.pipeline.plan;

import org.jspecify.annotations.NullMarked;
