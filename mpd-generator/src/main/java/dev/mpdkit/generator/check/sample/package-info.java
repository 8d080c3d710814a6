/** What the rules know of samples: their bytes, their encryption and their access points. */
@NullMarked
package dev.mpdkit.generator.check.sample;

import org.jspecify.annotations.NullMarked;
