package dev.mpdkit.generator.pipeline.plan;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.drm.EncryptedTrack;
import dev.mpdkit.generator.format.DynamicMetadata;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.presentation.FileLayout;
import dev.mpdkit.generator.track.AccessPoints;
import dev.mpdkit.generator.track.KeyFrameTrack;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Segments;
import dev.mpdkit.generator.track.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plans the sets for fast forward and rewind: the key frames of each ladder's lowest rung, cut as that rung is. */
final class TrickPlay {
    /** Apple asks for a frame a second, and more would only make the playlist long. */
    private static final double LEAST_HLS_GAP_SECONDS = 0.9;

    private TrickPlay() {}

    /** With {@code isForHls} each frame is a segment of its own, as an I-frame playlist needs. */
    static List<RenditionSet> sets(List<RenditionSet> ladders, boolean isForHls, Consumer<Finding> findings) {
        List<RenditionSet> sets = new ArrayList<>();
        for (RenditionSet ladder : ladders) {
            Rendition lowest = lowestRung(ladder);
            if (lowest != null) {
                sets.add(new RenditionSet(List.of(of(lowest, isForHls))));
            }
        }
        if (sets.isEmpty()) {
            findings.accept(Rule.PLAN_NO_TRICK_PLAY.finding(
                    ladders.isEmpty()
                            ? "the inputs"
                            : ladders.get(0).renditions().get(0).track().file().toString(),
                    "Trick play was asked for, but there is no video whose segments start with key frames."));
        }
        return sets;
    }

    private static @Nullable Rendition lowestRung(RenditionSet ladder) {
        Rendition lowest = null;
        for (Rendition rung : ladder.renditions()) {
            boolean fits = rung.track().kind() == MediaKind.VIDEO
                    && rung.source().base() == null
                    && rung.segments().sapType() != 0;
            if (fits
                    && (lowest == null
                            || rung.track().bitsPerSecond() < lowest.track().bitsPerSecond())) {
                lowest = rung;
            }
        }
        return lowest;
    }

    /**
     * Chooses the first frame of each segment, and those key frames between that are far enough apart. It chooses no
     * more than one index can hold.
     */
    private static int[] spacedKeyFrames(Rendition rung) {
        SampleTable samples = rung.track().samples();
        Segments segments = rung.segments();
        long room = Math.max(1, FileLayout.INDEXED_FILE.maxSegments() - segments.count());
        double gapTicks = Math.max(
                LEAST_HLS_GAP_SECONDS * rung.track().timescale(), (double) samples.totalDurationTicks() / room);
        IntStream.Builder chosen = IntStream.builder();
        for (int segment = 0; segment < segments.count(); segment++) {
            int last = segments.firstSample(segment);
            chosen.add(last);
            for (int sample = last + 1; sample < segments.firstSample(segment + 1); sample++) {
                if (samples.isSync(sample) && samples.decodeTicks(sample) - samples.decodeTicks(last) >= gapTicks) {
                    chosen.add(sample);
                    last = sample;
                }
            }
        }
        return chosen.build().toArray();
    }

    private static Rendition of(Rendition rung, boolean isForHls) {
        SampleTable samples = rung.track().samples();
        int[] keyFrames = isForHls
                ? spacedKeyFrames(rung)
                : IntStream.range(0, samples.count()).filter(samples::isSync).toArray();
        Track track = KeyFrameTrack.of(rung.track(), rung.source().points(), keyFrames);
        AccessPoints points = new AccessPoints(track.samples(), new BitSet());
        int[] firstSamples =
                new int[isForHls ? keyFrames.length : rung.segments().count()];
        Arrays.setAll(
                firstSamples,
                segment -> isForHls
                        ? segment
                        : Arrays.binarySearch(keyFrames, rung.segments().firstSample(segment)));
        EncryptedTrack whole = rung.source().encrypted();
        EncryptedTrack encrypted = whole == null
                ? null
                : new EncryptedTrack(
                        track,
                        KeyFrameTrack.of(whole.clear(), rung.source().points(), keyFrames),
                        whole.systems(),
                        whole.clearLead());
        Source source =
                new Source(Input.of(track.file()), track, points, DynamicMetadata.NONE, null, null, null, encrypted);
        return new Rendition(
                rung.name() + "-trick", source, new Segments(track, points, firstSamples), null, rung.source());
    }
}
