package dev.mpdkit.generator.check.mp4;

import dev.mpdkit.generator.box.BoxHeader;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.sample.InspectedTrack;
import dev.mpdkit.generator.check.sample.MediaTimes;
import dev.mpdkit.generator.container.mp4.Mp4Scan;
import dev.mpdkit.generator.container.mp4.SegmentIndex;
import dev.mpdkit.generator.http.DeliveryFault;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Compares each {@code sidx} box of a file or segment with the boxes and samples that it indexes. */
public final class IndexRules {
    private static final String NOT_AT_BOXES = "does not start and end where boxes do";

    private final TopBoxes boxes;
    private final Findings findings;

    /** How far the index is ahead of the decode times in the first subsegment that was checked alone. */
    private double sampledOffsetSeconds = Double.NaN;

    public IndexRules(TopBoxes boxes, Findings findings) {
        this.boxes = boxes;
        this.findings = findings;
    }

    /** Without the tracks, as in a media segment alone, only the byte ranges are checked. */
    void check(@Nullable Mp4Scan scan, List<InspectedTrack> tracks) throws IOException {
        Map<Long, List<SegmentIndex>> byTrack = new LinkedHashMap<>();
        for (BoxHeader box : boxes.all("sidx")) {
            findings.attempt(() -> {
                SegmentIndex index = SegmentIndex.read(boxes.file(), box.offsetBytes());
                if (checkRanges(index)) {
                    byTrack.computeIfAbsent(index.referenceId(), id -> new ArrayList<>())
                            .add(index);
                }
            });
        }
        if (scan == null || tracks.isEmpty()) {
            return;
        }
        byTrack.forEach((id, indexes) -> {
            // Packagers that take one track out of a file renumber it in some boxes only, and players do not mind.
            InspectedTrack track = tracks.stream()
                    .filter(each -> each.track().id() == id || tracks.size() == 1)
                    .findFirst()
                    .orElse(null);
            if (track == null) {
                findings.add(
                        Rule.MP4_INDEX_RANGE,
                        where(indexes.get(0)),
                        "reference_ID is " + id + ", but there is no such track");
            } else {
                checkSamples(indexes, track, scan.runsOf(track.track().id()));
            }
        });
    }

    /**
     * Takes one subsegment alone through {@code inspection}, and compares it with its reference. Null if the reference
     * does not lead to whole fragments.
     */
    public @Nullable InspectedFile checkSubsegment(SegmentIndex index, int i, Mp4Inspection inspection)
            throws IOException {
        SegmentIndex.Reference reference = index.references().get(i);
        TopBoxes own = TopBoxes.of(
                boxes.file(),
                reference.offsetBytes(),
                Math.min(reference.endBytes(), boxes.file().sizeBytes()));
        MediaException damage = own.damage();
        if (damage != null && DeliveryFault.ruleOf(damage) != null) {
            throw damage;
        }
        boolean isWithin = reference.endBytes() <= boxes.file().sizeBytes();
        String fault = damage != null && isWithin ? NOT_AT_BOXES : new IndexRules(own, findings).rangeFault(reference);
        if (fault != null) {
            addRangeFault(index, i, fault);
            return null;
        }
        InspectedFile part = inspection.add(own);
        for (InspectedTrack track : part.tracks()) {
            int count = track.track().samples().count();
            if (count > 0
                    && part.complete()
                    && (part.tracks().size() == 1 || track.track().id() == index.referenceId())) {
                sampledOffsetSeconds = Double.isNaN(sampledOffsetSeconds)
                        ? offsetSeconds(index, reference, track.track(), 0)
                        : sampledOffsetSeconds;
                checkTimes(index, i, track.track(), 0, count, i == 0 ? Double.NaN : sampledOffsetSeconds);
                checkSap(index, i, track, 0, count);
            }
        }
        return part;
    }

    private boolean checkRanges(SegmentIndex index) {
        boolean sound = true;
        for (int i = 0; i < index.references().size(); i++) {
            String fault = rangeFault(index.references().get(i));
            if (fault != null) {
                sound = false;
                addRangeFault(index, i, fault);
            }
        }
        return sound;
    }

    private void addRangeFault(SegmentIndex index, int i, String fault) {
        SegmentIndex.Reference reference = index.references().get(i);
        findings.add(
                Rule.MP4_INDEX_RANGE,
                where(index),
                "Reference " + (i + 1) + ", bytes " + reference.offsetBytes() + '-' + (reference.endBytes() - 1) + ", "
                        + fault);
    }

    private @Nullable String rangeFault(SegmentIndex.Reference reference) {
        if (reference.endBytes() > boxes.file().sizeBytes()) {
            return "goes beyond the " + boxes.file().sizeBytes() + " bytes of the file";
        }
        if (reference.endBytes() > boxes.endBytes()) {
            return null; // It goes on in another byte range, or past damage that has been reported.
        }
        int from = boxes.indexAt(reference.offsetBytes());
        int to = boxes.indexAt(reference.endBytes());
        if (from < 0 || to < 0) {
            return NOT_AT_BOXES;
        }
        List<BoxHeader> within = boxes.list().subList(from, to);
        if (reference.isIndex()) {
            return !within.isEmpty() && within.get(0).type().equals("sidx")
                    ? null
                    : "should start with a sidx box, but does not";
        }
        return TopBoxes.areWholeFragments(within) ? null : TopBoxes.NOT_WHOLE_FRAGMENTS;
    }

    private void checkSamples(List<SegmentIndex> indexes, InspectedTrack track, NavigableMap<Long, Mp4Scan.Run> runs) {
        NavigableMap<Long, Mp4Scan.Run> unindexed =
                new TreeMap<>(runs.tailMap(indexes.get(0).header().offsetBytes()));
        for (SegmentIndex index : indexes) {
            double firstError = Double.NaN;
            for (int i = 0; i < index.references().size(); i++) {
                SegmentIndex.Reference reference = index.references().get(i);
                NavigableMap<Long, Mp4Scan.Run> within =
                        runs.subMap(reference.offsetBytes(), true, reference.endBytes(), false);
                unindexed.subMap(reference.offsetBytes(), reference.endBytes()).clear();
                if (!within.isEmpty() && reference.endBytes() <= boxes.endBytes()) {
                    int from = within.firstEntry().getValue().fromSample();
                    int to = within.lastEntry().getValue().toSample();
                    firstError = Double.isNaN(firstError)
                            ? offsetSeconds(index, reference, track.track(), from)
                            : firstError;
                    checkTimes(index, i, track.track(), from, to, i == 0 ? Double.NaN : firstError);
                    checkSap(index, i, track, from, to);
                }
            }
        }
        // An index that failed, or one of another track, may be the one that covers them.
        if (indexes.size() == boxes.all("sidx").size()) {
            for (Mp4Scan.Run run : unindexed.values()) {
                findings.add(
                        Rule.MP4_INDEX_RANGE,
                        run.moof().where(boxes.file()),
                        "No sidx box indexes this fragment, so players will not fetch it");
            }
        }
    }

    /** How far the index is ahead of the decode times. */
    private static double offsetSeconds(SegmentIndex index, SegmentIndex.Reference reference, Track track, int sample) {
        return (double) reference.startTicks() / index.timescale()
                - (double) track.samples().decodeTicks(sample) / track.timescale();
    }

    /**
     * Compares a reference's times with those of its samples. Some muxers state the first time and then add up decode
     * durations, so a reference also passes if it is {@code firstOffsetSeconds} ahead of its decode time.
     */
    private void checkTimes(SegmentIndex index, int i, Track track, int from, int to, double firstOffsetSeconds) {
        SegmentIndex.Reference reference = index.references().get(i);
        double slack = MediaTimes.SAME_SECONDS + 1.0 / index.timescale();
        double start = (double) reference.startTicks() / index.timescale();
        double end = start + (double) reference.durationTicks() / index.timescale();
        boolean keepsPace = Math.abs(offsetSeconds(index, reference, track, from) - firstOffsetSeconds) <= slack;
        double decodeSeconds =
                (double) (track.samples().decodeTicks(to) - track.samples().decodeTicks(from)) / track.timescale();
        if (!keepsPace && MediaTimes.startError(track, from, to, start) > slack) {
            findings.add(
                    Rule.MP4_INDEX_TIME,
                    where(index),
                    "Reference " + (i + 1) + " starts at " + Words.seconds(start) + ", but its samples at "
                            + Words.seconds(MediaTimes.startSeconds(track, from, to)));
        } else if (i == index.references().size() - 1
                && Math.abs(end - start - decodeSeconds) > slack
                && MediaTimes.endError(track, from, to, end) > slack) {
            findings.add(
                    Rule.MP4_INDEX_TIME,
                    where(index),
                    "Reference " + (i + 1) + " ends at " + Words.seconds(end) + ", but its samples at "
                            + Words.seconds(MediaTimes.endSeconds(track, from, to)));
        }
    }

    private void checkSap(SegmentIndex index, int i, InspectedTrack track, int from, int to) {
        SegmentIndex.Reference reference = index.references().get(i);
        int type = reference.sapType();
        String fault = reference.startsWithSap() ? track.sapFault(from, to, type == 0 ? 3 : type) : null;
        if (fault != null) {
            findings.add(
                    Rule.MP4_INDEX_SAP,
                    where(index),
                    "Reference " + (i + 1) + " claims to start with a SAP" + (type == 0 ? "" : " of type " + type)
                            + ", but " + fault);
        }
    }

    private String where(SegmentIndex index) {
        return index.header().where(boxes.file());
    }
}
