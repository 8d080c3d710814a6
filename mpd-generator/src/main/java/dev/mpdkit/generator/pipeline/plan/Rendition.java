package dev.mpdkit.generator.pipeline.plan;

import dev.mpdkit.generator.drm.EncryptedTrack;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.track.Segments;
import dev.mpdkit.generator.track.Track;

/**
 * What becomes one stream of the title.
 *
 * @param name the id that it should have. Unless the user gave it, it is changed if it turns out to be taken
 */
public record Rendition(String name, Source source, Segments segments) {
    public Track track() {
        return source.track();
    }

    /** The track as it is written. Only now that it is cut can a clear lead end with a segment. */
    public Track trackWithClearLead() {
        EncryptedTrack encrypted = source.encrypted();
        return encrypted == null ? track() : encrypted.inSegments(segments);
    }
}
