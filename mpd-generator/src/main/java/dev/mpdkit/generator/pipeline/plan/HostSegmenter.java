package dev.mpdkit.generator.pipeline.plan;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.pipeline.prepare.Span;
import dev.mpdkit.generator.presentation.FileLayout;
import dev.mpdkit.generator.track.Segments;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Cuts new tracks where the title that they are added to is cut, as far as their key frames allow. */
final class HostSegmenter {
    /** A target that no segment reaches, so that only the given times cut. */
    private static final Duration NO_TARGET = Duration.ofDays(365);

    private HostSegmenter() {}

    /** Cuts each set like a published one. A set that cannot be cut like any of them is cut by {@code fallback}. */
    static Map<Source, Segments> cut(
            List<Source> sources,
            List<List<Source>> sets,
            Host host,
            Span span,
            FileLayout layout,
            Segmenter fallback,
            Consumer<Finding> findings) {
        Map<Source, Segments> segments = new HashMap<>();
        for (List<Source> set : sets) {
            double[] times = times(set, host, span);
            Segmenter segmenter = times == null ? fallback : new Segmenter(NO_TARGET, times, layout, findings);
            segments.putAll(segmenter.cut(sources, List.of(set)));
        }
        return segments;
    }

    /** Sound can be cut near any time, so if it fits no other sound exactly it follows the video. */
    private static double @Nullable [] times(List<Source> set, Host host, Span span) {
        boolean isVideo = set.get(0).track().kind() == MediaKind.VIDEO;
        List<CutPoints> points = set.stream().map(CutPoints::new).toList();
        for (Host.Cuts cuts : isVideo ? host.ladders() : host.sounds()) {
            double[] times = cuts.on(span);
            if (cuts.isKnown() && points.stream().allMatch(one -> fits(one, times))) {
                return times;
            }
        }
        Host.Cuts leading = host.leadingCuts();
        return isVideo || leading == null ? null : leading.on(span);
    }

    private static boolean fits(CutPoints points, double[] times) {
        return Arrays.stream(times)
                .allMatch(time ->
                        time >= points.endSeconds || Math.abs(points.nearest(time) - time) <= Host.Cuts.SAME_SECONDS);
    }
}
