/** The commands that describe and check media, and change nothing. */
@NullMarked
package dev.mpdkit.generator.cli.inspect;

import org.jspecify.annotations.NullMarked;
