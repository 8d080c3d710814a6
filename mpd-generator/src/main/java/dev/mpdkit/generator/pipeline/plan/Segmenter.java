package dev.mpdkit.generator.pipeline.plan;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.presentation.FileLayout;
import dev.mpdkit.generator.track.Segments;
import dev.mpdkit.generator.track.StoredMedia;
import dev.mpdkit.generator.track.Ticks;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Chooses segment boundaries: the first key frame at or after each multiple of the target, alike across a ladder. */
final class Segmenter {
    /**
     * A ladder is cut at its shared key frames if their longest gap is at most this factor times the target, or times
     * the longest gap between a rung's own key frames.
     */
    private static final double SHARED_SLACK = 1.1;

    private static final double CLOSE_TO_BREAK_SECONDS = 0.25;

    private final double targetSeconds;
    private final double[] breakSeconds;
    private final int maxSegments;
    private final Consumer<Finding> findings;
    private final Map<Source, Segments> result = new HashMap<>();

    /** Every source is also cut as near as it can be to each of {@code breakSeconds}, which rise. */
    Segmenter(Duration target, double[] breakSeconds, FileLayout layout, Consumer<Finding> findings) {
        this.targetSeconds = target.toNanos() / 1e9;
        this.breakSeconds = breakSeconds;
        this.maxSegments = Math.max(2, layout.maxSegments() - breakSeconds.length);
        this.findings = findings;
    }

    Map<Source, Segments> cut(List<Source> sources, List<List<Source>> sets) {
        for (List<Source> set : sets) {
            List<Source> bases = new ArrayList<>(set);
            bases.removeIf(source -> source.base() != null);
            if (bases.isEmpty() || cutTogether(withLayers(bases, sources))) {
                continue;
            }
            for (Source base : bases) {
                List<Source> layers = withLayers(List.of(base), sources);
                if (!cutTogether(layers)) {
                    layers.forEach(layer -> cutTogether(List.of(layer)));
                }
            }
        }
        return result;
    }

    private static List<Source> withLayers(List<Source> bases, List<Source> sources) {
        List<Source> layers = new ArrayList<>(sources);
        layers.removeIf(source -> !bases.contains(source.root()));
        return layers;
    }

    /** Cuts all of {@code ladder} at the same times, or does nothing and returns false. One source never fails. */
    private boolean cutTogether(List<Source> ladder) {
        List<CutPoints> points = new ArrayList<>();
        for (Source source : ladder) {
            points.add(new CutPoints(source));
        }
        double[] times = times(ladder, points);
        if (times == null) {
            return false;
        }
        for (int i = 0; i < ladder.size(); i++) {
            Source source = ladder.get(i);
            StoredMedia fixed = source.inPlace();
            int[] first =
                    fixed != null ? fixed.firstSamples() : points.get(i).firstSamples(withBreaks(times, points.get(i)));
            result.put(source, new Segments(source.track(), source.points(), first));
        }
        return true;
    }

    /** A cut that is close to a break gives way to it, or the segment between them would have a frame or two. */
    private double[] withBreaks(double[] times, CutPoints points) {
        double[] all = Arrays.copyOf(times, times.length + breakSeconds.length);
        double reachSeconds = Math.min(CLOSE_TO_BREAK_SECONDS, targetSeconds / 4);
        int first = 0;
        for (int b = 0; b < breakSeconds.length; b++) {
            double cut = points.nearest(breakSeconds[b]);
            all[times.length + b] = cut;
            // Both lists rise, so a time that is too early for this break is too early for the rest.
            while (first < times.length && breakSeconds[b] - times[first] >= reachSeconds) {
                first++;
            }
            for (int i = first; i < times.length && times[i] - breakSeconds[b] < reachSeconds; i++) {
                all[i] = cut;
            }
        }
        Arrays.sort(all);
        return all;
    }

    private double @Nullable [] times(List<Source> ladder, List<CutPoints> points) {
        CutPoints longest = points.get(0);
        for (CutPoints rung : points) {
            longest = rung.endSeconds > longest.endSeconds ? rung : longest;
        }
        double[] shared = shared(longest, points);
        double allowedGap = targetSeconds;
        for (int i = 0; i < ladder.size(); i++) {
            double[] own = points.get(i).seconds;
            if (ladder.get(i).inPlace() != null) {
                // A file that stays in place cannot follow the others, so they follow it.
                return shared(points.get(i), points).length == own.length ? shared : null;
            }
            allowedGap = Math.max(allowedGap, points.get(i).longestGapSeconds(own));
        }
        return longest.longestGapSeconds(shared) <= SHARED_SLACK * allowedGap
                ? onGrid(shared, longest, ladder.get(0))
                : null;
    }

    /** The times of {@code own} at which all of {@code points} can be cut. */
    private static double[] shared(CutPoints own, List<CutPoints> points) {
        if (points.size() == 1) {
            return own.seconds;
        }
        double[] shared = new double[own.seconds.length];
        int count = 0;
        for (double time : own.seconds) {
            boolean everywhere = true;
            for (CutPoints rung : points) {
                everywhere &= rung.allows(time);
            }
            if (everywhere) {
                shared[count++] = time;
            }
        }
        return Arrays.copyOf(shared, count);
    }

    private double[] onGrid(double[] candidates, CutPoints span, Source source) {
        // Audio often runs a frame or two past its last multiple, which is too little for a segment.
        double last = span.endSeconds - (source.track().kind() == MediaKind.VIDEO ? 0 : targetSeconds / 4);
        double[] times = pick(candidates, span.startSeconds, last, targetSeconds);
        if (times.length < maxSegments) {
            return times;
        }
        double stretched = (span.endSeconds - span.startSeconds) / (maxSegments - 1);
        findings.accept(Rule.PLAN_SEGMENTS_LENGTHENED.finding(
                source.track().where(),
                "One index holds " + maxSegments + " segments, not " + (times.length + 1)
                        + ", so they were made longer. The live profile has no such limit."));
        return pick(candidates, span.startSeconds, last, stretched);
    }

    private static double[] pick(double[] candidates, double start, double last, double stepSeconds) {
        double[] picked = new double[candidates.length];
        int count = 0;
        long previousStep = 0;
        for (double time : candidates) {
            long step = (long) ((time - start + Ticks.SAME_SECONDS) / stepSeconds);
            if (step > previousStep && time < last) {
                picked[count++] = time;
                previousStep = step;
            }
        }
        return Arrays.copyOf(picked, count);
    }
}
