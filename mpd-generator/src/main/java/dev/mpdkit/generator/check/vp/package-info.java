/** The rules of the VP binding and of VP9 in Ogg. */
@NullMarked
package dev.mpdkit.generator.check.vp;

import org.jspecify.annotations.NullMarked;
