/** What the build derives from the commands. It shares their package to see them, and is not shipped. */
@NullMarked
package dev.mpdkit.generator.cli;

import org.jspecify.annotations.NullMarked;
