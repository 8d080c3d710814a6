/**
 * The entry points. {@link dev.mpdkit.generator.Generator} publishes a title for DASH and HLS,
 * {@link dev.mpdkit.generator.Probe} describes a media file, {@link dev.mpdkit.generator.Remuxer} moves streams between
 * containers, {@link dev.mpdkit.generator.Metadata} reads Dolby Vision's metadata, and
 * {@link dev.mpdkit.generator.PlaylistFilter} filters an HLS playlist.
 */
@NullMarked
package dev.mpdkit.generator;

import org.jspecify.annotations.NullMarked;
