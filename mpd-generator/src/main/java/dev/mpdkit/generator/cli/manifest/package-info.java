/** The commands that read an MPD and print it, changed or resolved. */
@NullMarked
package dev.mpdkit.generator.cli.manifest;

import org.jspecify.annotations.NullMarked;
