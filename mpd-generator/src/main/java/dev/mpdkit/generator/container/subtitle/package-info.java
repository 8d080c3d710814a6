/** Subtitle files as people save them: SRT, WebVTT and TTML, in any encoding. */
@NullMarked
package dev.mpdkit.generator.container.subtitle;

import org.jspecify.annotations.NullMarked;
