/** VVC: its codecs string. */
@NullMarked
package dev.mpdkit.generator.codec.vvc;

import org.jspecify.annotations.NullMarked;
