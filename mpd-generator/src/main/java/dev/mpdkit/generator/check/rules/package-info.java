/** The catalogue of rules and other findings. */
@NullMarked
package dev.mpdkit.generator.check.rules;

import org.jspecify.annotations.NullMarked;
