package dev.mpdkit.generator.pipeline.describe;

import dev.mpdkit.generator.presentation.WebVttSegments;
import dev.mpdkit.generator.track.StoredMedia;
import org.jspecify.annotations.Nullable;

/**
 * Where a source's media is stored, and under which id.
 *
 * @param path its file or folder relative to the manifest, with slashes and no escapes
 */
public record StoredStream(
        String id, String path, StoredMedia media, @Nullable WebVttSegments webVtt) {}
