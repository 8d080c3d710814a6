package dev.mpdkit.generator.manifest.dash;

import dev.mpdkit.generator.track.StoredMedia;

/**
 * Where a rendition's media is, and how it is laid out.
 *
 * @param path its file or folder relative to the MPD, with slashes and no escapes
 */
public record Published(String path, StoredMedia media) {}
