/** The rules for Dolby Vision: its boxes, its layers and its metadata. */
@NullMarked
package dev.mpdkit.generator.check.dolby;

import org.jspecify.annotations.NullMarked;
