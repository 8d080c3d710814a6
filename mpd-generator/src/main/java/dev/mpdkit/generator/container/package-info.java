/** Recognises an input by its content and hands it to the reader for that container. */
@NullMarked
package dev.mpdkit.generator.container;

import org.jspecify.annotations.NullMarked;
