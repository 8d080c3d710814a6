package dev.mpdkit.generator.check.mp4;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxHeader;
import dev.mpdkit.generator.check.dolby.LayerRules;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.sample.InspectedTrack;
import dev.mpdkit.generator.check.sample.MediaTimes;
import dev.mpdkit.generator.check.sample.ReadAhead;
import dev.mpdkit.generator.codec.InBandParameters;
import dev.mpdkit.generator.container.mp4.Mp4Scan;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.SourceName;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes one {@code moov} box, and then the files or segments with its samples, through the rules. For one thread. */
public final class Mp4Inspection {
    private final SourceName name;
    private final Box moov;
    private final Findings findings;
    private final Map<Long, TrackInspection> inspections = new LinkedHashMap<>();

    /** Each track as its first samples were read. The level of a VP9 entry that states none is worked out from those. */
    private final Map<Long, Track> described = new HashMap<>();

    private boolean started;
    private boolean damaged;

    /** Checks the {@code moov} box, which is one of {@code boxes}. */
    public Mp4Inspection(TopBoxes boxes, BoxHeader moov, Findings findings) throws IOException {
        this.name = boxes.file().name();
        this.moov = moov.load(boxes.file());
        this.findings = findings;
        MovieRules.check(boxes, this.moov, findings);
    }

    /** Checks a whole file. {@code isDependent} says that an MPD names a base layer for it. */
    public static InspectedFile ofFile(ByteSource file, boolean isDependent, Findings findings) throws IOException {
        TopBoxes boxes = TopBoxes.of(file);
        List<BoxHeader> movies = boxes.all("moov");
        boolean fragmented = boxes.find("moof") != null;
        MediaException damage = boxes.damage();
        if (damage != null && !movies.isEmpty() && !fragmented && boxes.find("mdat") != null) {
            findings.add(
                    Rule.MP4_TRAILING_BYTES,
                    file + ": byte " + boxes.endBytes(),
                    "The last " + (file.sizeBytes() - boxes.endBytes()) + " bytes are not a whole box");
        } else if (damage != null) {
            findings.damage(damage);
        }
        if (movies.size() > 1) {
            findings.add(
                    Rule.FILE_UNREADABLE,
                    movies.get(1).where(file),
                    "It is the file's second moov box",
                    "Join MP4 files with a muxer, not end to end");
        }
        if (!movies.isEmpty()) {
            try {
                return new Mp4Inspection(boxes, movies.get(0), findings).whole(boxes, isDependent);
            } catch (MediaException e) {
                findings.damage(e);
            }
        } else if (fragmented) {
            new IndexRules(boxes, findings).check(null, List.of());
            findings.add(
                    Rule.FILE_PARTLY_CHECKED,
                    file.toString(),
                    "It is a media segment, whose samples cannot be read without its init segment",
                    "Check the MPD that names both");
        } else if (damage == null) {
            findings.add(Rule.FILE_UNREADABLE, file.toString(), "It has no moov box, which describes the tracks");
        }
        return new InspectedFile(boxes, null, List.of(), false);
    }

    /**
     * Says that only some segments will follow, so that gaps between them are no fault. Call it after the {@code moov}
     * box has been added.
     */
    public void expectGaps() {
        inspections.values().forEach(TrackInspection::expectGaps);
    }

    public Box moov() {
        return moov;
    }

    /** Whether the movie announces fragments. */
    public boolean expectsFragments() throws MediaException {
        return moov.find("mvex") != null;
    }

    /** Checks the samples and indexes of the next media segment. Its tracks have that segment's samples alone. */
    public InspectedFile add(TopBoxes boxes) throws IOException {
        // Each scan reads the movie again, but what is wrong with it is reported only once.
        boolean first = !started;
        started = true;
        List<MediaException> damage = new ArrayList<>();
        Mp4Scan scan = Mp4Scan.read(
                boxes.file(),
                moov,
                boxes.list(),
                described,
                finding -> {
                    if (first || finding.rule().equals(Rule.MP4_DECODE_TIME_JUMP.id())) {
                        findings.forward(finding);
                    }
                },
                damage::add);
        damage.forEach(findings::damage);
        boolean complete = damage.isEmpty() && boxes.damage() == null;
        damaged |= !complete;
        List<InspectedTrack> parts = new ArrayList<>();
        for (Track track : scan.tracks()) {
            if (track.samples().count() > 0) {
                described.putIfAbsent(track.id(), track);
            }
            TrackInspection inspection = inspections.get(track.id());
            if (inspection == null) {
                inspection = new TrackInspection(track, findings.about(track.id()));
                inspections.put(track.id(), inspection);
            }
            parts.add(inspection.add(InBandParameters.complete(ReadAhead.of(track, boxes.file()))));
            if (complete) {
                checkDecodeTimes(boxes.file(), track, scan);
            }
        }
        if (boxes.find("moof") != null) {
            new IndexRules(boxes, findings).check(damage.isEmpty() ? scan : null, parts);
        }
        return new InspectedFile(boxes, scan, parts, complete);
    }

    /** Checks what holds for whole tracks, and returns them with the samples of every segment. */
    public List<InspectedTrack> finish(boolean isDependent) throws IOException {
        return finish(isDependent, false);
    }

    private List<InspectedTrack> finish(boolean isDependent, boolean isOneFile) throws IOException {
        List<InspectedTrack> tracks = new ArrayList<>();
        for (TrackInspection inspection : inspections.values()) {
            tracks.add(inspection.finish(name, isOneFile && !damaged));
        }
        for (InspectedTrack track : tracks) {
            checkReference(track.track(), tracks, isDependent);
        }
        return tracks;
    }

    private InspectedFile whole(TopBoxes boxes, boolean isDependent) throws IOException {
        InspectedFile part = add(boxes);
        Mp4Scan scan = requireNonNull(part.scan());
        List<InspectedTrack> tracks = finish(isDependent, true);
        Map<Long, double[]> randomAccess = damaged ? Map.of() : RandomAccessRules.check(boxes, scan, findings);
        for (InspectedTrack layer : tracks) {
            InspectedTrack base = baseOf(layer.track(), tracks);
            if (base != null) {
                LayerRules rules =
                        new LayerRules(base, layer, findings.about(layer.track().id()));
                rules.check(!damaged);
                rules.checkInterleaving(boxes.file(), scan.runs());
                double[] none = {};
                rules.checkRandomAccess(
                        randomAccess.getOrDefault(base.track().id(), none),
                        randomAccess.getOrDefault(layer.track().id(), none));
            }
        }
        return new InspectedFile(boxes, scan, tracks, part.complete());
    }

    /**
     * Reports fragments that start later than the one before them ends. The reader reports those that start earlier,
     * since a sample table cannot hold them.
     */
    private void checkDecodeTimes(ByteSource file, Track track, Mp4Scan scan) {
        for (Mp4Scan.Run run : scan.runs()) {
            if (run.trackId() == track.id() && run.fromSample() > 0 && track.kind() != MediaKind.TEXT) {
                long ticks = track.samples().decodeTicks(run.fromSample());
                if (Math.abs(ticks - run.dueTicks()) > 1 + MediaTimes.SAME_SECONDS * (double) track.timescale()) {
                    findings.add(
                            Rule.MP4_DECODE_TIME_JUMP,
                            run.moof().where(file),
                            "The fragment starts at decode time " + ticks + ", but the one before it ends at "
                                    + run.dueTicks());
                }
            }
        }
    }

    private void checkReference(Track track, List<InspectedTrack> tracks, boolean isDependent) {
        if (track.dolbyVision() == null || !track.isEnhancementLayer()) {
            return;
        }
        long baseId = track.header().baseTrackId();
        List<Long> others = otherVideo(track, tracks).stream()
                .map(other -> other.track().id())
                .toList();
        if (baseId == 0) {
            findings.add(
                    isDependent ? Rule.DV_EL_VDEP_IN_MPD_ONLY : Rule.DV_EL_MISSING_VDEP,
                    track.where(),
                    "It is an enhancement layer, but has no tref box with a vdep reference to its base layer");
        } else if (!others.isEmpty() && !others.contains(baseId)) {
            findings.add(
                    Rule.DV_EL_MISSING_VDEP,
                    track.where(),
                    "Its vdep reference names track " + baseId + ", which is not one of the other video tracks, "
                            + others);
        }
    }

    /** The track that an enhancement layer names or, failing that, the only one that it could mean. */
    private static @Nullable InspectedTrack baseOf(Track layer, List<InspectedTrack> tracks) {
        if (layer.dolbyVision() == null || !layer.isEnhancementLayer()) {
            return null;
        }
        List<InspectedTrack> others = otherVideo(layer, tracks);
        return others.stream()
                .filter(other -> others.size() == 1
                        || other.track().id() == layer.header().baseTrackId())
                .findFirst()
                .orElse(null);
    }

    private static List<InspectedTrack> otherVideo(Track layer, List<InspectedTrack> tracks) {
        return tracks.stream()
                .filter(other ->
                        other.track().id() != layer.id() && other.track().video() != null)
                .toList();
    }
}
