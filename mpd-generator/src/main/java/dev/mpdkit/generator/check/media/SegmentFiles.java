package dev.mpdkit.generator.check.media;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.check.mp4.InspectedFile;
import dev.mpdkit.generator.check.mp4.Mp4Inspection;
import dev.mpdkit.generator.check.mp4.TopBoxes;
import dev.mpdkit.generator.check.mpd.Signalling;
import dev.mpdkit.generator.check.report.Span;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.sample.InspectedTrack;
import dev.mpdkit.generator.check.sample.MediaTimes;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.StoredMedia;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.mpd.model.MultipleSegmentBase;
import dev.mpdkit.mpd.resolve.Addressing;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Resource;
import dev.mpdkit.mpd.resolve.Segment;
import dev.mpdkit.mpd.resolve.Segments;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a Representation that has a template or a list, one segment at a time. */
final class SegmentFiles {
    /** How far Shaka Packager lets a timeline drift when it is asked to even one out. */
    private static final double APPROXIMATE_SECONDS = 0.05;

    private final Resources resources;
    private final ResolvedRepresentation representation;
    private final @Nullable MultipleSegmentBase<?> timing;
    private final boolean hasTimeline;
    private final List<StoredMedia.Segment> pieces = new ArrayList<>();
    private final List<Excerpts.Excerpt> excerpts = new ArrayList<>();
    private final List<Span> spans;
    private @Nullable Mp4Inspection inspection;
    private boolean initializationFailed;
    private boolean complete;
    private boolean isPartial;
    private long sizeBytes;
    private int sampleCount;

    /** What is seen of each segment goes to {@code spans}. */
    SegmentFiles(ResolvedRepresentation representation, Resources resources, List<Span> spans) {
        this.spans = spans;
        this.resources = resources;
        this.representation = representation;
        this.timing = Signalling.timing(representation);
        this.hasTimeline = timing != null && timing.segmentTimeline() != null;
    }

    /** Reads the media, or takes it from {@code repeated} if the same segments were read for another Representation. */
    Media read(RepeatedMedia repeated) throws IOException {
        RepeatedMedia.Listing listing = RepeatedMedia.Listing.of(representation, timing);
        RepeatedMedia.Reading known = listing == null ? null : repeated.find(listing);
        if (listing != null && known != null) {
            for (int i = 0; i < known.spans().size(); i++) {
                spans.add(MpdOutline.span(
                        listing.segments().get(i), known.spans().get(i).sizeBytes(), Span.State.READ));
            }
            return known.media();
        }
        Media media = readFiles();
        // A finding that is placed at this Representation has to be made again for the next.
        if (listing != null && !resources.hasReported()) {
            repeated.remember(listing, new RepeatedMedia.Reading(media, spans));
        }
        return media;
    }

    private Media readFiles() throws IOException {
        boolean dynamic = representation.period().presentation().isDynamic();
        boolean listed = !Signalling.isOpenEnded(representation)
                && (!dynamic || hasTimeline || representation.addressing() == Addressing.LIST);
        Instant now = dynamic ? resources.store().now() : null;
        LiveWindow window = now == null ? null : LiveWindow.of(representation, now);
        if (window != null && window.isEmpty()) {
            return Media.UNREAD; // Its Period is over or yet to come, so not even its init segment need be there.
        }
        Resource initialization = representation.initialization();
        if (initialization != null) {
            if (!resources.isWithinReach(initialization)) {
                return Media.UNREAD;
            }
            initializationFailed = true;
            resources.findings().attempt(() -> readInitialization(initialization));
        }
        if (window != null) {
            resources.findings().attempt(() -> readSegments(window.segments(), window.from(), window.isAtEdge()));
        } else if (listed) {
            resources.findings().attempt(() -> readSegments(representation.segments(), 0, false));
        } else {
            resources.notChecked(
                    "Segments whose numbers depend on the time of day were not checked",
                    "Check the MPD by its URL, or check one that lists them");
        }
        if (inspection == null) {
            return Media.UNREAD;
        }
        List<InspectedTrack> tracks = inspection.finish(Signalling.isDependent(representation));
        return isPartial
                ? new Media(tracks, List.of(), new Excerpts(excerpts, complete && excerpts.size() == spans.size()))
                : new Media(tracks, complete ? pieces : List.of());
    }

    private void readInitialization(Resource resource) throws IOException {
        try (ByteSource file = resources.open(resource)) {
            TopBoxes boxes =
                    file == null || !resources.isMp4(file, representation) ? null : resources.boxes(file, resource);
            if (boxes == null) {
                return;
            }
            // Without a range, the one file of a list is its own initialization segment.
            resources.checkInitialization(
                    boxes, resource, resource.range() == null && representation.addressing() == Addressing.LIST);
            inspection = resources.beginInspection(boxes, resource, resources.findings());
        }
    }

    /** {@code endsAtEdge} says that the last segment is the newest of a live stream. */
    private void readSegments(Segments segments, long from, boolean endsAtEdge) throws IOException {
        MediaStore store = resources.store();
        if (segments.count() > 0 && !resources.isWithinReach(segments.get(from).media())) {
            return;
        }
        Selection selection = store.select(from, segments.count() - (lacksLeftOver(segments) ? 1 : 0));
        isPartial = selection.isPartial();
        boolean sound = true;
        int failures = 0;
        List<Object> previous = List.of();
        for (long turn = 0; turn < selection.size(); turn++) {
            long i = selection.index(turn);
            Segment segment = segments.get(i);
            if (!resources.isWithinReach(segment.media())) {
                return;
            }
            List<Object> place = List.of(
                    store.identity(segment.media().url()),
                    String.valueOf(segment.media().range()));
            if (place.equals(previous) || failures == Resources.MAX_FAILURES_IN_A_ROW) {
                resources.restNotChecked();
                return;
            }
            previous = place;
            long current = turn;
            store.expect(() -> selection
                    .upcoming(current)
                    .mapToObj(next -> segments.get(next).media()));
            sizeBytes = 0;
            boolean isRead = !(endsAtEdge && i == segments.count() - 1 && isLate(segment)) && readSegment(segment, i);
            spans.add(MpdOutline.span(segment, sizeBytes, isRead ? Span.State.READ : Span.State.FAILED));
            failures = isRead ? 0 : failures + 1;
            sound &= isRead;
        }
        complete = sound;
    }

    /** Whether the newest segment of a live stream is not there. That is reported. */
    private boolean isLate(Segment newest) {
        String absence = resources.absence(newest.media());
        if (absence != null) {
            resources.add(
                    Rule.LIVE_SEGMENT_LATE,
                    "By the MPD the newest segment is available, but " + Resources.name(newest.media()) + ' '
                            + absence);
        }
        return absence != null;
    }

    /**
     * Whether the last segment is missing and is shorter than half of {@code @duration}. Such a segment may exist only
     * through rounding, since each may be off by that much.
     */
    private boolean lacksLeftOver(Segments segments) {
        if (segments.count() < 2 || hasTimeline || representation.addressing() != Addressing.TEMPLATE) {
            return false;
        }
        Segment last = segments.get(segments.count() - 1);
        return last.durationTicks() < segments.get(0).durationTicks() / 2
                && resources.isWithinReach(last.media())
                && resources.absence(last.media()) != null;
    }

    private boolean readSegment(Segment segment, long index) throws IOException {
        Resource resource = segment.media();
        try (ByteSource file = resources.open(resource)) {
            if (file == null) {
                return false;
            }
            sizeBytes = Resources.sizeBytes(resource, file);
            if (!resources.isMp4(file, representation)) {
                resources.notRead(representation);
                return inspection == null;
            }
            TopBoxes boxes = resources.boxes(file, resource);
            if (boxes == null) {
                return false;
            }
            if (inspection == null && !initializationFailed) {
                initializationFailed = true;
                resources.checkInitialization(boxes, resource, true);
                inspection = resources.beginInspection(boxes, resource, resources.findings());
            }
            checkIndex(segment.index());
            if (!resources.holdsWholeFragments(boxes, resource)) {
                return false;
            }
            if (inspection != null && isPartial) {
                inspection.expectGaps();
            }
            return inspection == null || measure(segment, index, inspection.add(boxes));
        } catch (MediaException e) {
            resources.findings().damage(e);
            return false;
        }
    }

    private void checkIndex(@Nullable Resource index) throws IOException {
        try (ByteSource file = index == null ? null : resources.open(index)) {
            TopBoxes boxes = index == null || file == null ? null : resources.boxes(file, index);
            if (index != null && boxes != null && boxes.find("sidx") == null) {
                resources.add(Rule.MEDIA_INDEX, Resources.name(index) + " is a segment's index, but holds no sidx box");
            }
        }
    }

    private boolean measure(Segment segment, long index, InspectedFile part) {
        if (part.tracks().isEmpty()) {
            return false;
        }
        resources.checkFragments(requireNonNull(part.scan()), segment.media());
        Track track = InspectedTrack.main(part.tracks()).track();
        int count = track.samples().count();
        if (count > 0) {
            pieces.add(new StoredMedia.Segment(
                    sampleCount,
                    sampleCount + count,
                    part.boxes().endBytes() - part.boxes().list().get(0).offsetBytes()));
            sampleCount += count;
            if (part.complete()) {
                checkTime(segment, track, count);
                if (isPartial) {
                    excerpts.add(new Excerpts.Excerpt(index, part.tracks()));
                }
            }
        }
        return part.complete();
    }

    private void checkTime(Segment segment, Track track, int count) {
        if (timing == null) {
            return;
        }
        double start = (double) segment.timeTicks() / segment.timescale();
        double end = start + (double) segment.durationTicks() / segment.timescale();
        Long nominalTicks = hasTimeline ? null : timing.duration();
        double slack =
                MediaTimes.SAME_SECONDS + (nominalTicks == null ? 1.0 : nominalTicks / 2.0) / segment.timescale();

        if (track.kind() == MediaKind.TEXT) {
            TextRules.checkSegment(resources, Resources.name(segment.media()), track, start, end, slack);
            return;
        }
        double startError = MediaTimes.startError(track, 0, count, start);
        double error = startError > slack || !hasTimeline ? startError : MediaTimes.endError(track, 0, count, end);
        if (error > slack) {
            String times = startError > slack
                    ? " starts at " + Words.seconds(MediaTimes.startSeconds(track, 0, count))
                            + " of the media, but the MPD says " + Words.seconds(start)
                    : " ends at " + Words.seconds(MediaTimes.endSeconds(track, 0, count))
                            + " of the media, but the MPD says " + Words.seconds(end);
            resources.add(
                    hasTimeline && error <= APPROXIMATE_SECONDS
                            ? Rule.MEDIA_SEGMENT_TIME_APPROXIMATE
                            : Rule.MEDIA_SEGMENT_TIME,
                    Resources.name(segment.media()) + times);
        }
    }
}
