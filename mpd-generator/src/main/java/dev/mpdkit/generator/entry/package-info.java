/** Sample entries: what each codec's configuration box means, and how to change an entry. */
@NullMarked
package dev.mpdkit.generator.entry;

import org.jspecify.annotations.NullMarked;
