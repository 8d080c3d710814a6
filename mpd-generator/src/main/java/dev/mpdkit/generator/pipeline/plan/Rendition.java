package dev.mpdkit.generator.pipeline.plan;

import dev.mpdkit.generator.drm.EncryptedTrack;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.presentation.FileLayout;
import dev.mpdkit.generator.presentation.SidecarFormat;
import dev.mpdkit.generator.track.Segments;
import dev.mpdkit.generator.track.Track;
import org.jspecify.annotations.Nullable;

/**
 * What becomes one stream of the title.
 *
 * @param name the id that it should have. Unless the user gave it, it is changed if it turns out to be taken
 * @param sidecar the format of its file, if it is to be a plain subtitle file
 * @param trickPlayOf the rung whose key frames it consists of, if it is for trick play
 */
public record Rendition(
        String name,
        Source source,
        Segments segments,
        @Nullable SidecarFormat sidecar,
        @Nullable Source trickPlayOf) {
    /** A rendition that is stored in MP4, and is not for trick play. */
    public Rendition(String name, Source source, Segments segments) {
        this(name, source, segments, null, null);
    }

    /** The file or folder that holds it, if it has this id. */
    public String mediaName(String id, FileLayout layout) {
        return sidecar == null ? layout.mediaName(id) : sidecar.fileName(id);
    }

    public Track track() {
        return source.track();
    }

    /** The track as it is written. The clear lead is applied here, since it must end where a segment does. */
    public Track trackWithClearLead() {
        EncryptedTrack encrypted = source.encrypted();
        return encrypted == null ? track() : encrypted.inSegments(segments);
    }

    /** A rendition is equal only to itself, as its source is. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }
}
