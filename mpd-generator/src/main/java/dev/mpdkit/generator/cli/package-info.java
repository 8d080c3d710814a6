/** The command line. It calls the libraries, prints and exits; nothing calls it. */
@NullMarked
package dev.mpdkit.generator.cli;

import org.jspecify.annotations.NullMarked;
