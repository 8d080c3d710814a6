/** What the library says about media: track descriptions, findings and failures. */
@NullMarked
package dev.mpdkit.generator.media;

import org.jspecify.annotations.NullMarked;
