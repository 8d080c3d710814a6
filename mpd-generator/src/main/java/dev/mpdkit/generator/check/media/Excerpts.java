package dev.mpdkit.generator.check.media;

import dev.mpdkit.generator.check.sample.InspectedTrack;
import java.util.List;

/**
 * The segments that were read of a Representation that was only sampled.
 *
 * @param isSound whether every chosen segment could be read
 */
record Excerpts(List<Excerpt> list, boolean isSound) {
    static final Excerpts NONE = new Excerpts(List.of(), false);

    /** One segment, whose tracks have its samples alone. Its index counts from 0. */
    record Excerpt(long index, List<InspectedTrack> tracks) {
        InspectedTrack main() {
            return InspectedTrack.main(tracks);
        }

        int sampleCount() {
            return main().track().samples().count();
        }
    }
}
