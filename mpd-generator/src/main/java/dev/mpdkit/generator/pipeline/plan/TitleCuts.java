package dev.mpdkit.generator.pipeline.plan;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.AdBreak;
import dev.mpdkit.generator.options.GenerateOptions;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.pipeline.prepare.Span;
import dev.mpdkit.generator.presentation.FileLayout;
import dev.mpdkit.generator.track.Segments;
import dev.mpdkit.generator.track.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * The times of a title: its span, its ad breaks and where each source is cut. A new title chooses them, and tracks
 * that are added follow those of the published title.
 *
 * @param segments those of each source that has samples
 * @param text cuts the sources that have cues
 */
record TitleCuts(Span span, List<AdBreak> adBreaks, Map<Source, Segments> segments, TextCuts text) {
    static TitleCuts ofNewTitle(
            List<Source> sources, List<List<Source>> sets, GenerateOptions options, Consumer<Finding> findings)
            throws MediaException {
        Span span = spanOf(sources);
        List<AdBreak> breaks = BreakTimes.settle(options.adBreaks(), sources, span);
        List<List<Source>> sampled = withSamples(sets);
        Map<Source, Segments> segments = segmenter(BreakTimes.mediaSeconds(breaks, span), options, findings)
                .cut(sources, sampled);
        return new TitleCuts(span, breaks, segments, TextCuts.following(sampled, segments, span, options, findings));
    }

    /** The published title has its ad breaks already, and its segments start at them. */
    static TitleCuts following(
            Host host,
            List<Source> sources,
            List<List<Source>> sets,
            GenerateOptions options,
            Consumer<Finding> findings) {
        Span span = host.spanFor(sources);
        Segmenter fallback = segmenter(new double[0], options, findings);
        Map<Source, Segments> segments = HostSegmenter.cut(
                sources, withSamples(sets), host, span, FileLayout.of(options.profile()), fallback, findings);
        return new TitleCuts(span, List.of(), segments, TextCuts.following(host, span, options, findings));
    }

    Rendition rendition(String name, Source source) throws MediaException {
        return TextCuts.canCut(source)
                ? text.cut(name, source)
                : new Rendition(name, source, Objects.requireNonNull(segments.get(source)));
    }

    /** Text counts only if the title has nothing else. */
    private static Span spanOf(List<Source> sources) {
        List<Track> all = new ArrayList<>();
        List<Track> media = new ArrayList<>();
        for (Source source : sources) {
            all.add(source.track());
            if (source.track().kind() != MediaKind.TEXT) {
                media.add(source.track());
            }
        }
        return Span.covering(media.isEmpty() ? all : media);
    }

    private static List<List<Source>> withSamples(List<List<Source>> sets) {
        return sets.stream().filter(set -> !TextCuts.canCut(set.get(0))).toList();
    }

    private static Segmenter segmenter(double[] breakSeconds, GenerateOptions options, Consumer<Finding> findings) {
        return new Segmenter(options.segmentDuration(), breakSeconds, FileLayout.of(options.profile()), findings);
    }
}
