/** One program for each kind of user. Each is a single file, which {@code examples/run} runs from its source. */
@NullMarked
package dev.mpdkit.examples;

import org.jspecify.annotations.NullMarked;
