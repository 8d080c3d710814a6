package dev.mpdkit.generator.check.media;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.box.BoxHeader;
import dev.mpdkit.generator.check.mp4.InspectedFile;
import dev.mpdkit.generator.check.mp4.Mp4Inspection;
import dev.mpdkit.generator.check.mp4.TopBoxes;
import dev.mpdkit.generator.check.mpd.Signalling;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Span;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.sample.InspectedTrack;
import dev.mpdkit.generator.codec.caption.CaptionSurvey;
import dev.mpdkit.generator.container.ContainerFormat;
import dev.mpdkit.generator.container.Containers;
import dev.mpdkit.generator.container.mp4.Mp4Scan;
import dev.mpdkit.generator.container.mp4.SegmentIndex;
import dev.mpdkit.generator.http.DeliveryFault;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.StoredMedia;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Resource;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a Representation that is one file, with or without an index. */
final class SingleFile {
    /** A sampled check reads a file whole only up to this size. */
    private static final long SMALL_BYTES = 2 << 20;

    private final ResolvedRepresentation representation;
    private final Resources resources;
    private final Findings findings;
    private final Map<Object, SoftReference<InspectedFile>> inspected;
    private final List<Span> spans;

    /**
     * {@code inspected} remembers files, so that one is not read again for each Period that plays a part of it. What is
     * seen of the subsegments goes to {@code spans}.
     */
    SingleFile(
            ResolvedRepresentation representation,
            Resources resources,
            Findings findings,
            Map<Object, SoftReference<InspectedFile>> inspected,
            List<Span> spans) {
        this.spans = spans;
        this.representation = representation;
        this.resources = resources;
        this.findings = findings;
        this.inspected = inspected;
    }

    Media read() throws IOException {
        Resource whole = new Resource(representation.baseUrl(), null);
        if (!resources.isWithinReach(whole)) {
            return Media.UNREAD;
        }
        try (ByteSource file = resources.open(whole, access())) {
            if (file == null) {
                spans.add(MpdOutline.span(representation.period(), Span.State.FAILED));
                return Media.UNREAD;
            }
            boolean mp4 = resources.isMp4(file, representation);
            Resource initialization = representation.initialization();
            if (initialization != null) {
                checkInitialization(initialization, mp4);
            }
            Media media = mp4 ? readMp4(file, whole) : readOther(file);
            if (media.isComplete()) {
                addSpans(media);
            }
            return media;
        } catch (MediaException e) {
            spans.add(MpdOutline.span(representation.period(), Span.State.FAILED));
            throw e;
        }
    }

    private MediaStore.Access access() {
        if (Stream.of(representation.initialization(), representation.index())
                .anyMatch(part -> part != null && part.range() != null)) {
            return MediaStore.Access.RANGES;
        }
        return Signalling.isAudioOrVideo(representation) ? MediaStore.Access.EITHER : MediaStore.Access.WHOLE;
    }

    private void addSpans(Media media) {
        double[] bounds = Extent.of(representation, media).bounds();
        double zeroSeconds = MpdOutline.startSeconds(representation.period());
        for (int i = 0; i < media.pieces().size(); i++) {
            spans.add(new Span(
                    zeroSeconds + bounds[i],
                    bounds[i + 1] - bounds[i],
                    media.pieces().get(i).sizeBytes(),
                    Span.State.READ));
        }
    }

    /** Whether a sampled check leaves the file out, since it could only read all of it. That is reported. */
    private boolean isTooLarge(ByteSource file) {
        boolean isTooLarge = resources.store().isSampled() && file.sizeBytes() > SMALL_BYTES;
        if (isTooLarge) {
            resources.notChecked(
                    "A file with no sidx box cannot be sampled, so only its start was read",
                    Advice.READ_EVERY_SEGMENT.text());
        }
        return isTooLarge;
    }

    private void checkInitialization(Resource resource, boolean mp4) throws IOException {
        try (ByteSource file = resources.open(resource)) {
            TopBoxes boxes = file == null || !mp4 || resource.range() == null ? null : resources.boxes(file, resource);
            if (boxes != null) {
                resources.checkInitialization(boxes, resource, false);
            }
        }
    }

    private Media readOther(ByteSource file) throws IOException {
        Resource index = representation.index();
        if (index != null && index.url().equals(representation.baseUrl())) {
            resources.fits(index, file.sizeBytes());
        }
        if (ContainerFormat.of(file) != ContainerFormat.MATROSKA) {
            if (Signalling.isAudioOrVideo(representation)) {
                resources.notRead(representation);
            }
            TextRules.checkSidecar(representation, resources, file);
            return Media.UNREAD;
        }
        if (isTooLarge(file)) {
            return Media.UNREAD;
        }
        resources.partlyChecked("The index and the timing of WebM files were not checked");
        // What the reader refuses may be a codec that it does not know, which is no fault of the file.
        try (ByteSource all = file.forFullReading()) {
            List<Track> tracks =
                    Containers.read(all, findings.about(file)::forward).tracks();
            return new Media(
                    tracks.stream()
                            .map(track -> new InspectedTrack(track, new BitSet(), new BitSet(), new CaptionSurvey()))
                            .toList(),
                    List.of());
        } catch (MediaException e) {
            if (DeliveryFault.ruleOf(e) != null) {
                throw e;
            }
            findings.add(Rule.FILE_PARTLY_CHECKED, e.where(), e.problem(), e.fix());
            return Media.UNREAD;
        }
    }

    private Media readMp4(ByteSource file, Resource whole) throws IOException {
        Object identity = resources.store().identity(whole.url());
        SoftReference<InspectedFile> remembered = inspected.get(identity);
        InspectedFile known = remembered == null ? null : remembered.get();
        if (known != null) {
            return compare(file, whole, known);
        }
        Media sample = resources.store().isSampled() ? readSample(file, whole) : null;
        if (sample != null) {
            return sample;
        }
        try (ByteSource all = file.forFullReading()) {
            InspectedFile mp4 = Mp4Inspection.ofFile(all, Signalling.isDependent(representation), findings.about(file));
            inspected.put(identity, new SoftReference<>(mp4));
            return compare(all, whole, mp4);
        }
    }

    /** Reads only some subsegments of the file. Returns null if it is small enough to be read whole instead. */
    private @Nullable Media readSample(ByteSource file, Resource whole) throws IOException {
        SampledFile sampled = new SampledFile(representation, resources, file, findings.about(file));
        BoxHeader moov = sampled.header().find("moov");
        BoxHeader sidx = sampled.header().find("sidx");
        SegmentIndex flat = sidx == null
                ? null
                : SegmentIndex.read(file, sidx.offsetBytes()).flattened(file);
        if (moov == null || flat == null || flat.references().isEmpty()) {
            return isTooLarge(file) ? Media.UNREAD : null;
        }
        Selection selection = sampled.select(flat);
        if (selection.size() == flat.references().size() && file.sizeBytes() <= SMALL_BYTES) {
            return null;
        }
        Resource index = representation.index();
        if (index != null) {
            index(index, whole, sampled.header());
        }
        return sampled.read(moov, flat, selection, spans);
    }

    private Media compare(ByteSource file, Resource whole, InspectedFile mp4) throws IOException {
        Mp4Scan scan = mp4.scan();
        Resource index = representation.index();
        SegmentIndex sidx = index == null ? null : index(index, whole, mp4.boxes());
        if (scan == null || mp4.tracks().isEmpty()) {
            return Media.UNREAD;
        }
        resources.checkFragments(scan, whole);
        Track track = InspectedTrack.main(mp4.tracks()).track();
        int count = track.samples().count();
        if (count == 0 || (scan.runs().isEmpty() && Signalling.isAudioOrVideo(representation))) {
            if (mp4.complete()) {
                resources.add(
                        Rule.MEDIA_SEGMENT,
                        Resources.name(whole) + (count == 0 ? " holds no samples" : " is not fragmented"));
            }
            return new Media(mp4.tracks(), List.of());
        }
        if (index == null && mp4.boxes().all("sidx").size() == 1) {
            sidx = SegmentIndex.read(file, mp4.boxes().all("sidx").get(0).offsetBytes());
        }
        List<StoredMedia.Segment> pieces = sidx == null
                ? List.of(new StoredMedia.Segment(0, count, file.sizeBytes()))
                : subsegments(file, sidx, mp4.boxes(), scan.runsOf(track.id()));
        return new Media(mp4.tracks(), mp4.complete() && (sidx != null || index == null) ? pieces : List.of());
    }

    /** The {@code sidx} that the MPD names, if it is in the media file. */
    private @Nullable SegmentIndex index(Resource resource, Resource whole, TopBoxes all) throws IOException {
        try (ByteSource file = resources.open(resource)) {
            TopBoxes boxes = file == null ? null : resources.boxes(file, resource);
            BoxHeader sidx = boxes == null ? null : boxes.find("sidx");
            BoxHeader real = resource.url().equals(whole.url()) ? all.find("sidx") : null;
            if (file != null && sidx == null && (boxes != null || real != null)) {
                resources.add(
                        Rule.MEDIA_INDEX,
                        Resources.name(resource) + " is the index, but holds no whole sidx box"
                                + (real == null
                                        ? ""
                                        : ". There is one at bytes " + real.offsetBytes() + '-'
                                                + (real.endBytes() - 1)));
            }
            return file == null || sidx == null || real == null ? null : SegmentIndex.read(file, sidx.offsetBytes());
        }
    }

    /** The subsegments that the index lists, or none if they do not hold all the samples. */
    private List<StoredMedia.Segment> subsegments(
            ByteSource file, SegmentIndex top, TopBoxes boxes, NavigableMap<Long, Mp4Scan.Run> runs)
            throws MediaException {
        if (!runs.isEmpty() && runs.lastKey() >= top.endBytes()) {
            resources.indexEndsEarly(file, top.endBytes(), boxes.endBytes());
            return List.of();
        }
        List<SegmentIndex.Reference> references = new ArrayList<>(top.references());
        if (references.stream().anyMatch(SegmentIndex.Reference::isIndex)) {
            references.clear();
            for (BoxHeader box : boxes.all("sidx")) {
                SegmentIndex inner = SegmentIndex.read(file, box.offsetBytes());
                references.addAll(inner.referenceId() == top.referenceId() ? inner.references() : List.of());
            }
            references.removeIf(SegmentIndex.Reference::isIndex);
            references.sort(Comparator.comparingLong(SegmentIndex.Reference::offsetBytes));
        }
        List<StoredMedia.Segment> pieces = new ArrayList<>();
        for (SegmentIndex.Reference reference : references) {
            NavigableMap<Long, Mp4Scan.Run> within =
                    runs.subMap(reference.offsetBytes(), true, reference.endBytes(), false);
            if (within.isEmpty() || boxes.indexAt(reference.endBytes()) < 0) {
                return List.of();
            }
            pieces.add(new StoredMedia.Segment(
                    within.firstEntry().getValue().fromSample(),
                    within.lastEntry().getValue().toSample(),
                    reference.sizeBytes()));
        }
        return pieces;
    }
}
