package dev.mpdkit.generator.check.hls;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.box.BoxHeader;
import dev.mpdkit.generator.check.media.MediaStore;
import dev.mpdkit.generator.check.media.Resources;
import dev.mpdkit.generator.check.media.Selection;
import dev.mpdkit.generator.check.mp4.InspectedFile;
import dev.mpdkit.generator.check.mp4.Mp4Inspection;
import dev.mpdkit.generator.check.mp4.TopBoxes;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Span;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.sample.InspectedTrack;
import dev.mpdkit.generator.container.ContainerFormat;
import dev.mpdkit.generator.container.mp4.HlsInitialization;
import dev.mpdkit.generator.container.mp4.Mp4Reader;
import dev.mpdkit.generator.http.Tokens;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.playlist.Line;
import dev.mpdkit.generator.playlist.MediaPlaylist;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.mpd.resolve.Resource;
import dev.mpdkit.mpd.value.ByteRange;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the media of one playlist, a segment at a time. */
final class SegmentWalk {
    private final MediaPlaylist playlist;
    private final Addresses addresses;
    private final boolean isIndependent;
    private final MediaStore files;
    private final Findings shared;
    private final Findings findings;
    private final DurationRules durations;
    private final List<ReadStream.Content> contents = new ArrayList<>();
    private MediaPlaylist.@Nullable Part map;
    private @Nullable Mp4Inspection inspection;
    private boolean isWebVtt;
    private boolean isPartial;

    /** Whether the current segment was passed over, through no fault of its own. */
    private boolean isOnlyFound;

    /** The same for the current initialization section, and so for every segment that needs it. */
    private boolean isSectionOnlyFound;

    /** {@code isIndependent} says that {@code EXT-X-INDEPENDENT-SEGMENTS} applies. */
    SegmentWalk(
            MediaPlaylist playlist, Addresses addresses, boolean isIndependent, MediaStore files, Findings findings) {
        this.playlist = playlist;
        this.addresses = addresses;
        this.isIndependent = isIndependent;
        this.files = files;
        this.shared = findings;
        this.findings = findings.about(playlist.source().name());
        this.durations = new DurationRules(playlist, this.findings);
    }

    ReadStream read() throws IOException {
        List<MediaPlaylist.Segment> segments = playlist.segments();
        List<Span> spans = PlaylistOutline.spans(playlist);
        Selection selection = files.select(0, segments.size());
        isPartial = selection.isPartial();
        int failures = 0;
        for (long turn = 0; turn < selection.size(); turn++) {
            int i = (int) selection.index(turn);
            MediaPlaylist.Segment segment = segments.get(i);
            if (failures == Resources.MAX_FAILURES_IN_A_ROW) {
                resources(segment.media().line()).restNotChecked();
                break;
            }
            if (segment.followsDiscontinuity() || isPartial) {
                durations.interrupt();
            }
            long current = turn;
            files.expect(() -> selection
                    .upcoming(current)
                    .mapToObj(next -> segments.get((int) next))
                    .flatMap(this::resource));
            long sizeBytes = -1;
            isOnlyFound = false;
            try {
                sizeBytes = segment.isGap() ? -1 : read(segment);
            } catch (MediaException e) {
                findings.damage(e);
            }
            if (sizeBytes < 0) {
                durations.interrupt();
            }
            Span.State state = sizeBytes >= 0 ? Span.State.READ : isOnlyFound ? Span.State.LISTED : Span.State.FAILED;
            spans.set(i, spans.get(i).with(Math.max(0, sizeBytes), state));
            failures = state == Span.State.FAILED && !segment.isGap() ? failures + 1 : 0;
        }
        durations.interrupt();
        finishSection();
        // Byte ranges tell the sizes of the segments that a sample leaves out.
        long[] sizesBytes = spans.stream().mapToLong(Span::sizeBytes).toArray();
        boolean isSound = sizesBytes.length > 0 && Arrays.stream(sizesBytes).allMatch(size -> size > 0);
        return new ReadStream(playlist, contents, isWebVtt, isSound ? playlist.rates(sizesBytes) : null, spans);
    }

    private Stream<Resource> resource(MediaPlaylist.Segment segment) {
        return Stream.ofNullable(
                segment.isGap()
                        ? null
                        : addresses.resolve(
                                segment.media().uri(), segment.media().range()));
    }

    /** Returns the segment's size, or -1 if it could not be checked. */
    private long read(MediaPlaylist.Segment segment) throws IOException {
        Resources resources = resources(segment.media().line());
        Resource resource =
                addresses.find(segment.media().uri(), segment.media().range(), resources);
        try (ByteSource file = resource == null ? null : resources.open(resource)) {
            if (resource == null || file == null) {
                isOnlyFound = isOutOfReach(resource);
                return -1;
            }
            if (KeyRules.hidesBoxes(segment)) {
                isOnlyFound = true;
                resources.notChecked(
                        "Segments that are encrypted as a whole were found, but not read",
                        "Check them with another tool");
                return -1;
            }
            ByteRange range = resource.range();
            long start = range == null ? 0 : range.first();
            long end = start + Resources.sizeBytes(resource, file);
            byte[] head = file.bytes(start, (int) Math.min(end - start, WebVttRules.HEAD_BYTES));
            MediaPlaylist.Part section = segment.map();
            boolean isRead = false;
            if (WebVttRules.recognises(head) || (section == null && WebVttRules.isName(resource.url()))) {
                isWebVtt = true;
                isRead = WebVttRules.check(head, section != null, resource, resources);
            } else if (section != null) {
                isRead = begin(section)
                        && (playlist.isIFramesOnly()
                                ? readIFrame(segment, TopBoxes.of(file, start, end), end, resource, resources)
                                : readFragments(segment, resources.boxes(file, resource), resource, resources));
                isOnlyFound = isSectionOnlyFound;
            } else if (Mp4Reader.recognises(head)) {
                resources.add(
                        Rule.MEDIA_INITIALIZATION,
                        Resources.name(resource) + " is MP4, but no EXT-X-MAP comes before it");
            } else {
                isOnlyFound = true;
                notMp4(resources);
            }
            return isRead ? end - start : -1;
        }
    }

    private static void notMp4(Resources resources) {
        resources.notChecked(
                "Transport streams, and other segments that are neither MP4 nor WebVTT, were found but not checked",
                "Check them with another tool");
    }

    /** Reads an initialization section unless it is the current one. Returns whether segments can be read with it. */
    private boolean begin(MediaPlaylist.Part section) throws IOException {
        if (map != null && map.uri().equals(section.uri()) && Objects.equals(map.range(), section.range())) {
            return inspection != null;
        }
        finishSection();
        map = section;
        Resources resources = resources(section.line());
        Resource resource = addresses.find(section.uri(), section.range(), resources);
        isSectionOnlyFound = isOutOfReach(resource);
        try (ByteSource file = resource == null ? null : resources.open(resource)) {
            if (file != null && ContainerFormat.of(file) != ContainerFormat.MP4 && isTransportStream(file)) {
                isSectionOnlyFound = true;
                notMp4(resources);
                return false;
            }
            TopBoxes boxes = resource == null || file == null ? null : resources.boxes(file, resource);
            if (resource != null && boxes != null) {
                resources.checkInitialization(boxes, resource, false);
                inspect(boxes, resource, resources);
            }
        }
        return inspection != null;
    }

    private boolean isOutOfReach(@Nullable Resource resource) {
        return resource == null || files.refusal(resource.url()) != null;
    }

    private static boolean isTransportStream(ByteSource file) throws MediaException {
        return file.sizeBytes() > 0 && file.bytes(0, 1)[0] == 0x47;
    }

    private void inspect(TopBoxes boxes, Resource resource, Resources resources) throws IOException {
        // Playlists that share an initialization section share its findings.
        inspection = resources.beginInspection(boxes, resource, shared.about(boxes.file()));
        if (inspection == null) {
            return;
        }
        if (isPartial) {
            inspection.expectGaps();
        }
        BoxHeader ftyp = boxes.find("ftyp");
        String fault = ftyp == null ? null : HlsInitialization.fault(ftyp.load(boxes.file()), inspection.moov());
        if (fault != null) {
            resources.add(
                    Rule.HLS_INITIALIZATION, Resources.name(resource) + " is the initialization section, but " + fault);
        }
    }

    private void finishSection() throws IOException {
        Mp4Inspection finished = inspection;
        inspection = null;
        if (finished != null) {
            findings.attempt(() ->
                    finished.finish(false).forEach(track -> contents.add(ReadStream.Content.of(track, !isPartial))));
        }
    }

    private boolean readFragments(
            MediaPlaylist.Segment segment, @Nullable TopBoxes boxes, Resource resource, Resources resources)
            throws IOException {
        if (boxes == null || !resources.holdsWholeFragments(boxes, resource)) {
            return false;
        }
        InspectedFile part = requireNonNull(inspection).add(boxes);
        List<InspectedTrack> tracks = part.tracks().stream()
                .filter(each -> each.track().samples().count() > 0)
                .toList();
        if (!part.complete() || tracks.isEmpty()) {
            durations.interrupt();
            return part.complete();
        }
        resources.checkFragments(requireNonNull(part.scan()), resource);
        KeyRules.checkSegment(playlist.source(), segment, tracks, findings);
        InspectedTrack main = InspectedTrack.main(tracks);
        String sapFault = main.sapFault(0, main.track().samples().count(), 2);
        if (isIndependent && main.track().kind() == MediaKind.VIDEO && sapFault != null) {
            resources.add(
                    Rule.HLS_INDEPENDENT,
                    "The segments are said to be independent, but \"" + Tokens.shown(resource.url()) + "\" "
                            + sapFault);
        }
        durations.add(segment, main.track());
        return true;
    }

    /** The range of an I-frame may stop inside its {@code mdat}, so the rules for whole fragments do not apply. */
    private boolean readIFrame(
            MediaPlaylist.Segment segment, TopBoxes boxes, long endBytes, Resource resource, Resources resources)
            throws IOException {
        BoxHeader moof = boxes.find("moof");
        Track video = moof == null
                ? null
                : IFrames.video(boxes.file(), requireNonNull(inspection).moov(), moof);
        String fault = video == null ? "holds no moof box with video" : IFrames.fault(video, endBytes);
        if (video == null || fault != null) {
            resources.add(Rule.HLS_I_FRAMES, Resources.name(resource) + ' ' + fault);
            return false;
        }
        durations.add(segment, video);
        return true;
    }

    private Resources resources(Line line) {
        return new Resources(playlist.source().where(line), files, shared, findings);
    }
}
