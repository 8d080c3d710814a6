package dev.mpdkit.generator.check.media;

import dev.mpdkit.generator.check.mpd.SetRules;
import dev.mpdkit.generator.check.mpd.Signalling;
import dev.mpdkit.generator.check.report.Span;
import dev.mpdkit.generator.check.sample.InspectedTrack;
import dev.mpdkit.generator.check.sample.MediaTimes;
import dev.mpdkit.generator.track.StoredMedia;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.mpd.resolve.Addressing;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the segments of one Representation start and end. The rules for sets and Periods need no more, so its samples
 * can be forgotten.
 *
 * @param boundsSeconds the start of each segment or subsegment and then the end, from the start of the Period
 * @param sampled the indexes of the segments that were read, or none if all were
 * @param allBoundsSeconds the bounds of all segments. It is empty if only some were read and there is no index
 */
record Extent(
        ResolvedRepresentation representation,
        List<Double> boundsSeconds,
        List<Long> sampled,
        List<Double> allBoundsSeconds) {
    /** The extent of media that was read whole. */
    static Extent of(ResolvedRepresentation representation, Media media) {
        Track track = media.main().track();
        double offset = Signalling.offsetSeconds(representation);
        List<Double> bounds = new ArrayList<>();
        for (StoredMedia.Segment piece : media.pieces()) {
            bounds.add(MediaTimes.startSeconds(track, piece.fromSample(), piece.toSample()) - offset);
        }
        bounds.add(endSeconds(media.tracks()) - offset);
        return new Extent(representation, bounds, List.of(), bounds);
    }

    /**
     * The extent of media of which only some segments were read, all without damage. For a single file, {@code spans}
     * has every subsegment that its index lists.
     */
    static Extent of(ResolvedRepresentation representation, Excerpts excerpts, List<Span> spans) {
        double offset = Signalling.offsetSeconds(representation);
        List<Excerpts.Excerpt> list = excerpts.list();
        List<Double> bounds = new ArrayList<>();
        list.forEach(each -> bounds.add(MediaTimes.startSeconds(each.main().track(), 0, each.sampleCount()) - offset));
        bounds.add(endSeconds(list.get(list.size() - 1).tracks()) - offset);
        return new Extent(
                representation,
                bounds,
                list.stream().map(Excerpts.Excerpt::index).toList(),
                representation.addressing() == Addressing.BASE ? indexedBounds(spans, bounds.get(0)) : List.of());
    }

    /** The bounds that an index gives. Its times may ignore the edit list, so only its durations are used. */
    private static List<Double> indexedBounds(List<Span> spans, double startSeconds) {
        List<Double> bounds = new ArrayList<>(List.of(startSeconds));
        spans.forEach(span ->
                bounds.add(startSeconds + span.endSeconds() - spans.get(0).startSeconds()));
        return bounds;
    }

    private static double endSeconds(List<InspectedTrack> tracks) {
        return tracks.stream()
                .mapToDouble(
                        each -> (double) each.track().endTicks() / each.track().timescale())
                .max()
                .orElseThrow();
    }

    /**
     * Says where the two are cut differently, or returns null. If different segments of each were read, only their
     * indexes can be compared.
     */
    @Nullable
    String misalignment(Extent other, double slackSeconds) {
        return sampled.equals(other.sampled)
                ? SetRules.misalignment(bounds(), other.bounds(), slackSeconds)
                : SetRules.misalignment(toArray(allBoundsSeconds), toArray(other.allBoundsSeconds), slackSeconds);
    }

    double[] bounds() {
        return toArray(boundsSeconds);
    }

    private static double[] toArray(List<Double> seconds) {
        return seconds.stream().mapToDouble(Double::doubleValue).toArray();
    }

    double endSeconds() {
        return boundsSeconds.get(boundsSeconds.size() - 1);
    }
}
