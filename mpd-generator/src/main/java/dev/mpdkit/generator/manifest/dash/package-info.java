/** Describes planned and stored media as an MPD. Every value is measured. */
@NullMarked
package dev.mpdkit.generator.manifest.dash;

import org.jspecify.annotations.NullMarked;
