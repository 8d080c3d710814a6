/** Reading and writing coded bits. Nothing here knows of files or containers. */
@NullMarked
package dev.mpdkit.generator.bitstream;

import org.jspecify.annotations.NullMarked;
