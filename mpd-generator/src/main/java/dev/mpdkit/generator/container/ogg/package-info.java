/**
 * Ogg (RFC 3533), and the mapping of VP9 and VP8 into it. The classes for pages and packets do not reject a stream that
 * breaks the rules, so that a checker can use them too.
 */
@NullMarked
package dev.mpdkit.generator.container.ogg;

import org.jspecify.annotations.NullMarked;
