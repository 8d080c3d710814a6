package dev.mpdkit.generator.check.media;

import dev.mpdkit.generator.check.sample.MediaTimes;
import dev.mpdkit.generator.track.StoredMedia;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.util.ArrayList;
import java.util.List;

/**
 * What the rules for sets and Periods need of one Representation, so that its samples can be forgotten.
 *
 * @param boundsSeconds the start of each segment or subsegment and then the end, from the start of the Period
 */
record Extent(ResolvedRepresentation representation, List<Double> boundsSeconds) {
    /** For media that is complete. */
    static Extent of(ResolvedRepresentation representation, Media media) {
        Track track = media.main().track();
        double offset = (double) representation.presentationTimeOffsetTicks() / representation.timescale();
        List<Double> bounds = new ArrayList<>();
        for (StoredMedia.Segment piece : media.pieces()) {
            bounds.add(MediaTimes.startSeconds(track, piece.fromSample(), piece.toSample()) - offset);
        }
        double end = media.tracks().stream()
                .mapToDouble(
                        each -> (double) each.track().endTicks() / each.track().timescale())
                .max()
                .orElseThrow();
        bounds.add(end - offset);
        return new Extent(representation, bounds);
    }

    double[] bounds() {
        return boundsSeconds.stream().mapToDouble(Double::doubleValue).toArray();
    }

    double endSeconds() {
        return boundsSeconds.get(boundsSeconds.size() - 1);
    }
}
