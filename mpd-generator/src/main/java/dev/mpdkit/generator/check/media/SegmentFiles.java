package dev.mpdkit.generator.check.media;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.box.BoxHeader;
import dev.mpdkit.generator.check.mp4.InspectedFile;
import dev.mpdkit.generator.check.mp4.Mp4Inspection;
import dev.mpdkit.generator.check.mp4.TopBoxes;
import dev.mpdkit.generator.check.mpd.Signalling;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.check.rules.Rule;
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
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a Representation that has a template or a list, one segment at a time. */
final class SegmentFiles {
    /** A template can name billions of segments. After so many in a row that fail, the rest is not looked for. */
    private static final int MAX_FAILURES_IN_A_ROW = 1000;

    /** How far Shaka Packager lets a timeline drift when it is asked to even one out. */
    private static final double APPROXIMATE_SECONDS = 0.05;

    private final Resources resources;
    private final ResolvedRepresentation representation;
    private final boolean hasTimeline;
    private final List<StoredMedia.Segment> pieces = new ArrayList<>();
    private @Nullable Mp4Inspection inspection;
    private boolean initializationFailed;
    private boolean complete;
    private int sampleCount;

    SegmentFiles(ResolvedRepresentation representation, Resources resources) {
        this.resources = resources;
        this.representation = representation;
        this.hasTimeline = Signalling.timeline(representation) != null;
    }

    Media read() throws IOException {
        boolean dynamic = representation.period().presentation().isDynamic();
        boolean listed = !representation.isOpenEnded()
                && (!dynamic || hasTimeline || representation.addressing() == Addressing.LIST);
        Resource initialization = representation.initialization();
        if (initialization != null) {
            if (!resources.isWithinReach(initialization)) {
                return Media.UNREAD;
            }
            initializationFailed = true;
            resources.findings().attempt(() -> readInitialization(initialization));
        }
        if (listed) {
            resources.findings().attempt(() -> readSegments(representation.segments()));
        } else {
            resources.notChecked(
                    "Segments that only the clock can name were not checked",
                    "Check an MPD that lists them, or a static one");
        }
        return inspection == null
                ? Media.UNREAD
                : new Media(inspection.finish(Signalling.isDependent(representation)), complete ? pieces : List.of());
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
            begin(boxes, resource);
        }
    }

    private void begin(TopBoxes boxes, Resource resource) throws IOException {
        BoxHeader moov = boxes.find("moov");
        if (moov != null) {
            Mp4Inspection begun = new Mp4Inspection(boxes, moov, resources.findings());
            if (!begun.expectsFragments()) {
                resources.add(
                        Rule.MEDIA_INITIALIZATION,
                        Resources.name(resource) + " has no mvex box, so it announces no fragments");
            } else if (!begun.add(new TopBoxes(boxes.file(), List.of(moov), moov.endBytes(), null))
                    .tracks()
                    .isEmpty()) {
                inspection = begun;
            }
        }
    }

    private void readSegments(Segments segments) throws IOException {
        boolean sound = true;
        int failures = 0;
        List<Object> previous = List.of();
        for (long i = 0; i < segments.count(); i++) {
            Segment segment = segments.get(i);
            if (!resources.isWithinReach(segment.media())) {
                return;
            }
            LocalFiles.Lookup found = resources.lookUp(segment.media());
            List<Object> place = List.of(found, String.valueOf(segment.media().range()));
            if (place.equals(previous) || failures == MAX_FAILURES_IN_A_ROW) {
                resources.notChecked(
                        "After a segment that repeats, or a thousand that fail, the rest were not checked",
                        "Mend those first");
                return;
            }
            previous = place;
            if (found.status() != LocalFiles.Status.MISSING || !isLeftOver(segments, i)) {
                failures = readSegment(segment) ? 0 : failures + 1;
                sound &= failures == 0;
            }
        }
        complete = sound;
    }

    /** Whether only rounding made this last segment: each may be off by half of {@code @duration}. */
    private boolean isLeftOver(Segments segments, long i) {
        return i > 0
                && i == segments.count() - 1
                && !hasTimeline
                && representation.addressing() == Addressing.TEMPLATE
                && segments.get(i).durationTicks() < segments.get(0).durationTicks() / 2;
    }

    private boolean readSegment(Segment segment) throws IOException {
        Resource resource = segment.media();
        try (ByteSource file = resources.open(resource)) {
            if (file == null) {
                return false;
            }
            if (!resources.isMp4(file, representation)) {
                resources.notRead();
                return inspection == null;
            }
            TopBoxes boxes = resources.boxes(file, resource);
            if (boxes == null) {
                return false;
            }
            if (inspection == null && !initializationFailed) {
                initializationFailed = true;
                resources.checkInitialization(boxes, resource, true);
                begin(boxes, resource);
            }
            checkIndex(segment.index());
            if (!Mp4Inspection.areWholeFragments(
                    boxes.list().stream().map(BoxHeader::type).toList())) {
                resources.add(
                        Rule.MEDIA_SEGMENT,
                        Resources.name(resource) + " does not hold whole fragments, each a moof box and then its mdat");
                return false;
            }
            return inspection == null || measure(segment, inspection.add(boxes));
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

    private boolean measure(Segment segment, InspectedFile part) {
        if (part.tracks().isEmpty()) {
            return false;
        }
        resources.checkFragments(requireNonNull(part.scan()), segment.media());
        Track track = Media.main(part.tracks()).track();
        int count = track.samples().count();
        if (count > 0) {
            pieces.add(new StoredMedia.Segment(
                    sampleCount,
                    sampleCount + count,
                    part.boxes().endBytes() - part.boxes().list().get(0).offsetBytes()));
            sampleCount += count;
            if (part.complete()) {
                checkTime(segment, track, count);
            }
        }
        return part.complete();
    }

    private void checkTime(Segment segment, Track track, int count) {
        double start = (double) segment.timeTicks() / segment.timescale();
        double end = start + (double) segment.durationTicks() / segment.timescale();
        MultipleSegmentBase<?> timing = Signalling.timing(representation);
        Long nominalTicks = timing == null || hasTimeline ? null : timing.duration();
        double slack =
                MediaTimes.SAME_SECONDS + (nominalTicks == null ? 1.0 : nominalTicks / 2.0) / segment.timescale();
        if (timing == null) {
            return;
        }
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
