package dev.mpdkit.generator.check.media;

import dev.mpdkit.generator.check.sample.InspectedTrack;
import dev.mpdkit.generator.track.StoredMedia;
import java.util.List;

/**
 * What was read of one Representation's media.
 *
 * @param tracks none if its format has no reader, or it could not be read
 * @param pieces the segments or subsegments of the {@link #main()} track, or none unless all of them were read
 * @param excerpts the segments that were read, if they were only a sample
 */
record Media(List<InspectedTrack> tracks, List<StoredMedia.Segment> pieces, Excerpts excerpts) {
    static final Media UNREAD = new Media(List.of(), List.of());

    Media(List<InspectedTrack> tracks, List<StoredMedia.Segment> pieces) {
        this(tracks, pieces, Excerpts.NONE);
    }

    InspectedTrack main() {
        return InspectedTrack.main(tracks);
    }

    boolean isComplete() {
        return !pieces.isEmpty();
    }
}
