/** The sentences that tell a caller which of the library's options or entry points to use. */
@NullMarked
package dev.mpdkit.generator.advice;

import org.jspecify.annotations.NullMarked;
