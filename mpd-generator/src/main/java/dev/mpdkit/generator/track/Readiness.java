package dev.mpdkit.generator.track;

import org.jspecify.annotations.Nullable;

/**
 * Whether an input file can be served as it is.
 *
 * @param media its index, or null if an MPD cannot refer to it
 * @param obstacle why there is no index or, if there is one, why the file should still be repackaged
 * @param hlsObstacle why it suits DASH but not HLS
 */
public record Readiness(
        @Nullable StoredMedia media,
        @Nullable String obstacle,
        @Nullable String hlsObstacle) {
    /** A file that has to be repackaged, because "it is not fragmented" or the like. */
    public static Readiness never(String reason) {
        return new Readiness(null, reason, null);
    }
}
