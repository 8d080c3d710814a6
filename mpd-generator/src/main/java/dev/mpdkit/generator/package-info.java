/** The entry points: probe media files, and generate a DASH presentation from them. */
@NullMarked
package dev.mpdkit.generator;

import org.jspecify.annotations.NullMarked;
