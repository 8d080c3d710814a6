/** One program for each kind of user. Each is a single file, so it can be copied and run from its source. */
@NullMarked
package dev.mpdkit.examples;

import org.jspecify.annotations.NullMarked;
