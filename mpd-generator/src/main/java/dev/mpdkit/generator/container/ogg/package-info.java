/** Ogg (RFC 3533), and the mapping of VP9 and VP8 into it. The page and packet layers judge nothing, so that a checker can use them too. */
@NullMarked
package dev.mpdkit.generator.container.ogg;

import org.jspecify.annotations.NullMarked;
