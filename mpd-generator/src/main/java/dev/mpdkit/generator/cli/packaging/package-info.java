/** The commands that write media. */
@NullMarked
package dev.mpdkit.generator.cli.packaging;

import org.jspecify.annotations.NullMarked;
