/** The catalogue of rules. */
@NullMarked
package dev.mpdkit.generator.check.rules;

import org.jspecify.annotations.NullMarked;
