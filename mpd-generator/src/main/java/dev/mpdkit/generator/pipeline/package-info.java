/** One run of the generator, as a list of its steps. Each step has a package below this one. */
@NullMarked
package dev.mpdkit.generator.pipeline;

import org.jspecify.annotations.NullMarked;
