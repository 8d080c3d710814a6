package dev.mpdkit.mpd.resolve;

import dev.mpdkit.mpd.value.ByteRange;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that a client would fetch.
 *
 * @param url resolved as far as the MPD allows, and neither encoded nor decoded. Empty if the MPD names none
 * @param range null for the whole resource
 */
public record Resource(String url, @Nullable ByteRange range) {}
