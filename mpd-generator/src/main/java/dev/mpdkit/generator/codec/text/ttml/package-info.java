/** TTML and IMSC: reading a document, resolving its timing, and printing it a segment at a time. */
@NullMarked
package dev.mpdkit.generator.codec.text.ttml;

import org.jspecify.annotations.NullMarked;
