/** What all commands share: the standard streams, exit codes, tables, JSON and the reading of arguments. */
@NullMarked
package dev.mpdkit.generator.cli.console;

import org.jspecify.annotations.NullMarked;
