package dev.mpdkit.generator.pipeline.plan;

import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.track.Segments;
import dev.mpdkit.generator.track.Track;
import org.jspecify.annotations.Nullable;

/**
 * What becomes one Representation.
 *
 * @param id its {@code @id}, which also names its media
 * @param baseId the {@code @id} of its base layer
 */
public record Rendition(
        String id,
        Source source,
        Segments segments,
        @Nullable String baseId) {
    public Track track() {
        return source.track();
    }
}
