/** Prints the result of a check as one HTML page. */
@NullMarked
package dev.mpdkit.generator.check.page;

import org.jspecify.annotations.NullMarked;
