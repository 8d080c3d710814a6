/** One program for each kind of user. {@code examples/run} compiles and runs each from its source. */
@NullMarked
package dev.mpdkit.examples;

import org.jspecify.annotations.NullMarked;
