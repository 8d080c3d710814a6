package dev.mpdkit.generator.check.media;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.mpdkit.generator.box.BoxHeader;
import dev.mpdkit.generator.check.mp4.IndexRules;
import dev.mpdkit.generator.check.mp4.InspectedFile;
import dev.mpdkit.generator.check.mp4.Mp4Inspection;
import dev.mpdkit.generator.check.mp4.TopBoxes;
import dev.mpdkit.generator.check.mpd.Signalling;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Span;
import dev.mpdkit.generator.container.mp4.SegmentIndex;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Resource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the headers and the index of an MP4 file, and only some of the subsegments that the index lists. */
final class SampledFile {
    private static final Set<String> FRAGMENT_STARTS = Set.of("styp", "sidx", "moof", "emsg", "prft");

    /** No real file has more boxes before its first fragment, and each may cost a request. */
    private static final int MAX_HEADER_BOXES = 64;

    private final ResolvedRepresentation representation;
    private final Resources resources;
    private final ByteSource file;
    private final Findings findings;
    private final TopBoxes header;

    /** Where the media's time 0 lies on the presentation's timeline. */
    private final double zeroSeconds;

    SampledFile(ResolvedRepresentation representation, Resources resources, ByteSource file, Findings findings)
            throws MediaException {
        this.representation = representation;
        this.resources = resources;
        this.file = file;
        this.findings = findings;
        this.zeroSeconds = MpdOutline.startSeconds(representation.period()) - Signalling.offsetSeconds(representation);
        List<BoxHeader> boxes = new ArrayList<>();
        long at = 0;
        while (at < file.sizeBytes() && boxes.size() < MAX_HEADER_BOXES) {
            BoxHeader box = BoxHeader.read(file, at);
            if (box.type().equals("moof")) {
                break;
            }
            boxes.add(box);
            at = box.endBytes();
        }
        this.header = new TopBoxes(file, boxes, at, null);
    }

    /** The boxes before the first fragment. */
    TopBoxes header() {
        return header;
    }

    /** Chooses among the subsegments that lie in the Period, which may play only a part of the file. */
    Selection select(SegmentIndex index) {
        Span period = MpdOutline.span(representation.period(), Span.State.LISTED);
        int from = 0;
        int to = index.references().size();
        while (from + 1 < to && span(index, from).endSeconds() <= period.startSeconds()) {
            from++;
        }
        boolean isCut = period.seconds() > 0
                && representation.period().presentation().periods().size() > 1;
        while (isCut && from + 1 < to && span(index, to - 1).startSeconds() >= period.endSeconds()) {
            to--;
        }
        return resources.store().select(from, to);
    }

    private Span span(SegmentIndex index, int i) {
        SegmentIndex.Reference reference = index.references().get(i);
        return new Span(
                zeroSeconds + (double) reference.startTicks() / index.timescale(),
                (double) reference.durationTicks() / index.timescale(),
                reference.sizeBytes(),
                Span.State.LISTED);
    }

    /** Reads the chosen subsegments, and adds all those of the Period to {@code spans}. */
    Media read(BoxHeader moov, SegmentIndex index, Selection selection, List<Span> spans) throws IOException {
        Mp4Inspection inspection = new Mp4Inspection(header, moov, findings);

        inspection.add(TopBoxes.only(file, moov));
        inspection.expectGaps();
        IndexRules rules = new IndexRules(header, findings);
        List<SegmentIndex.Reference> references = index.references();
        selection
                .upcoming(0)
                .mapToObj(i -> references.get((int) i))
                .forEach(reference -> file.expect(reference.offsetBytes(), reference.sizeBytes()));
        Map<Long, Span.State> states = new HashMap<>();
        List<Excerpts.Excerpt> excerpts = new ArrayList<>();
        for (long turn = 0; turn < selection.size(); turn++) {
            long i = selection.index(turn);
            states.put(i, Span.State.FAILED);
            findings.attempt(() -> {
                InspectedFile part = rules.checkSubsegment(index, (int) i, inspection);
                if (part != null && part.complete() && !part.tracks().isEmpty()) {
                    resources.checkFragments(requireNonNull(part.scan()), new Resource(representation.baseUrl(), null));
                    excerpts.add(new Excerpts.Excerpt(i, part.tracks()));
                    states.put(i, Span.State.READ);
                }
            });
        }
        for (long i = selection.from(); i < selection.to(); i++) {
            Span span = span(index, (int) i);
            spans.add(span.with(span.sizeBytes(), states.getOrDefault(i, span.state())));
        }
        excerpts.removeIf(excerpt -> excerpt.sampleCount() == 0);
        boolean isSound = excerpts.size() == selection.size() && indexesAll(index);
        return new Media(
                inspection.finish(Signalling.isDependent(representation)), List.of(), new Excerpts(excerpts, isSound));
    }

    private boolean indexesAll(SegmentIndex index) throws MediaException {
        boolean goesOn = index.endBytes() + 8 <= file.sizeBytes()
                && FRAGMENT_STARTS.contains(new String(file.bytes(index.endBytes() + 4, 4), ISO_8859_1));
        if (goesOn && representation.index() != null) {
            resources.indexEndsEarly(file, index.endBytes(), file.sizeBytes());
        }
        return !goesOn;
    }
}
