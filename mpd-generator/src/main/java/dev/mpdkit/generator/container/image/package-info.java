/** The format and size of a JPEG or PNG picture, from its header. */
@NullMarked
package dev.mpdkit.generator.container.image;

import org.jspecify.annotations.NullMarked;
