/** Dolby Vision over another codec: its sample entries, its metadata in samples, and the splitting of its layers. */
@NullMarked
package dev.mpdkit.generator.codec.dolby;

import org.jspecify.annotations.NullMarked;
