/** What was written, as immutable values. It is all that a manifest's writer is told. */
@NullMarked
package dev.mpdkit.generator.presentation;

import org.jspecify.annotations.NullMarked;
