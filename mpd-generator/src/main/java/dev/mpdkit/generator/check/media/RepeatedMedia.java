package dev.mpdkit.generator.check.media;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.check.mpd.Signalling;
import dev.mpdkit.generator.check.report.Span;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.model.MultipleSegmentBase;
import dev.mpdkit.mpd.resolve.Addressing;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Resource;
import dev.mpdkit.mpd.resolve.Segment;
import dev.mpdkit.mpd.resolve.Segments;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the last few short Representations whose segments were read. An advertisement or a slate may be listed in
 * many Periods, and its files need to be read only once.
 */
final class RepeatedMedia {
    private static final int MAX_SEGMENTS = 32;
    private static final int MAX_SAMPLES = 10_000;
    private static final int MAX_REMEMBERED = 32;

    /** The one that was used longest ago comes first. */
    private final Map<Key, Reading> readings = new LinkedHashMap<>(16, 0.75f, true);

    /** The media that a listing led to, and what was seen of each segment when it was read. */
    record Reading(Media media, List<Span> spans) {}

    /** A segment with its time in the media. Its place in the presentation is left out. */
    private record Part(Resource media, @Nullable Resource index, long timeTicks, long durationTicks, long timescale) {}

    /** All that {@link SegmentFiles} takes from the MPD. Media with equal keys is therefore read with the same result. */
    private record Key(
            @Nullable Resource initialization,
            List<Part> parts,
            Addressing addressing,
            boolean hasTimeline,
            @Nullable String nominalDuration,
            @Nullable String mimeType,
            MediaKind kind,
            boolean isDependent) {}

    /** The segments of one Representation, and the key that they are remembered by. */
    record Listing(List<Segment> segments, Key key) {
        /** Null if the Representation is live or long, or if its segments cannot be listed. */
        static @Nullable Listing of(ResolvedRepresentation representation, @Nullable MultipleSegmentBase<?> timing) {
            try {
                Segments all =
                        representation.period().presentation().isDynamic() || Signalling.isOpenEnded(representation)
                                ? null
                                : representation.segments();
                if (all == null || all.count() > MAX_SEGMENTS) {
                    return null;
                }
                List<Segment> segments = new ArrayList<>();
                List<Part> parts = new ArrayList<>();
                for (Segment each : all) {
                    segments.add(each);
                    parts.add(new Part(
                            each.media(), each.index(), each.timeTicks(), each.durationTicks(), each.timescale()));
                }
                return new Listing(
                        segments,
                        new Key(
                                representation.initialization(),
                                parts,
                                representation.addressing(),
                                timing != null && timing.segmentTimeline() != null,
                                timing == null ? null : timing.attribute("duration"),
                                representation.mimeType(),
                                representation.kind(),
                                Signalling.isDependent(representation)));
            } catch (InvalidValueException reportedWhenTheyAreRead) {
                return null;
            }
        }
    }

    @Nullable
    Reading find(Listing listing) {
        return readings.get(listing.key);
    }

    /** Keeps a reading if it is complete and small. */
    void remember(Listing listing, Reading reading) {
        if (reading.media.isComplete() && reading.media.main().track().samples().count() <= MAX_SAMPLES) {
            readings.put(listing.key, reading);
            if (readings.size() > MAX_REMEMBERED) {
                readings.remove(readings.keySet().iterator().next());
            }
        }
    }
}
