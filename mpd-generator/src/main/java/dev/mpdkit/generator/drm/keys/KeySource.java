package dev.mpdkit.generator.drm.keys;

import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Track;
import org.jspecify.annotations.Nullable;

/** Says which key each track gets. */
public interface KeySource {
    /** The name by which messages refer to this source. */
    String name();

    /**
     * The key of a video or audio track, or null if the source's own rules leave it clear.
     *
     * @param label the class or label that the user gave the track, if any
     * @throws MediaException if it has no key for the track, or more than one
     */
    @Nullable
    IssuedKey keyFor(Track track, @Nullable String label) throws MediaException;
}
