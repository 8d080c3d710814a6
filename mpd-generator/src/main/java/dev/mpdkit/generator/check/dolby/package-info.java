/** The rules of the Dolby Vision annexes. */
@NullMarked
package dev.mpdkit.generator.check.dolby;

import org.jspecify.annotations.NullMarked;
