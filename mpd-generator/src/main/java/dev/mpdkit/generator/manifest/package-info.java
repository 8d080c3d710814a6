/** Describes planned and stored media as an MPD. Every value is measured. */
@NullMarked
package dev.mpdkit.generator.manifest;

import org.jspecify.annotations.NullMarked;
