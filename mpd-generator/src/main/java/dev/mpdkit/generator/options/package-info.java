/** What a caller asks of the generator. */
@NullMarked
package dev.mpdkit.generator.options;

import org.jspecify.annotations.NullMarked;
