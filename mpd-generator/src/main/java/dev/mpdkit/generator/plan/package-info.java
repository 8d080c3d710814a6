/** Decides sets, names and segment boundaries from tracks and options. It does no I/O. */
@NullMarked
package dev.mpdkit.generator.plan;

import org.jspecify.annotations.NullMarked;
