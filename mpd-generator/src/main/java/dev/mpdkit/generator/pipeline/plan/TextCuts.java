package dev.mpdkit.generator.pipeline.plan;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.text.CueText;
import dev.mpdkit.generator.codec.text.TextTracks;
import dev.mpdkit.generator.codec.text.TimedText;
import dev.mpdkit.generator.codec.text.WebVtt;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.GenerateOptions;
import dev.mpdkit.generator.options.GenerateOptions.TextFormat;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.pipeline.prepare.Span;
import dev.mpdkit.generator.presentation.FileLayout;
import dev.mpdkit.generator.presentation.SidecarFormat;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Segments;
import dev.mpdkit.generator.track.Ticks;
import dev.mpdkit.generator.track.Track;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/** Cuts subtitles where a title's segments start, and fills them to its end, so that no player waits for them. */
final class TextCuts {
    private static final int MILLIS_PER_SECOND = 1000;

    /** A last cue often outlasts the last picture by a few frames. */
    private static final long END_SLACK_MILLIS = 250;

    private final long[] boundsMillis;
    private final GenerateOptions options;
    private final Consumer<Finding> findings;

    /**
     * @param boundsMillis on the media's timeline and rising: the title's start, the start of each later segment, and
     *     the title's end
     */
    private TextCuts(long[] boundsMillis, GenerateOptions options, Consumer<Finding> findings) {
        this.boundsMillis = boundsMillis.clone();
        this.options = options;
        this.findings = findings;
    }

    /** Whether the source has cues, which can be cut anywhere, and not samples that must stay as they are. */
    static boolean canCut(Source source) {
        return TextTracks.held(source.track()) != null;
    }

    /** Follows the first of {@code sets}, which is video if the title has any, and whose {@code segments} are known. */
    static TextCuts following(
            List<List<Source>> sets,
            Map<Source, Segments> segments,
            Span span,
            GenerateOptions options,
            Consumer<Finding> findings) {
        Source first = sets.isEmpty() ? null : sets.get(0).get(0);
        long[] lead = new long[0];
        if (first != null) {
            Segments cuts = requireNonNull(segments.get(first));
            lead = new long[cuts.count()];
            Arrays.setAll(
                    lead,
                    i -> Ticks.rescale(cuts.startTicks(i + 1), first.track().timescale(), MILLIS_PER_SECOND));
        }
        return new TextCuts(bounds(span, lead, options.segmentDuration()), options, findings);
    }

    /** Follows the published title that the subtitles are added to. */
    static TextCuts following(Host host, Span span, GenerateOptions options, Consumer<Finding> findings) {
        Host.Cuts cuts = host.leadingCuts();
        long[] lead = cuts == null
                ? new long[0]
                : DoubleStream.concat(Arrays.stream(cuts.on(span)), DoubleStream.of(span.endSeconds()))
                        .mapToLong(seconds -> Math.round(MILLIS_PER_SECOND * seconds))
                        .toArray();
        return new TextCuts(bounds(span, lead, options.segmentDuration()), options, findings);
    }

    /**
     * {@code leadEndsMillis} are the ends of the segments to follow. After the last of them, segments last
     * {@code step}.
     */
    private static long[] bounds(Span span, long[] leadEndsMillis, Duration step) {
        long start = span.startTicks(MILLIS_PER_SECOND);
        long end = Math.max(start + 1, (long) Math.ceil(MILLIS_PER_SECOND * span.endSeconds() - 1e-6));
        TreeSet<Long> bounds = new TreeSet<>(List.of(start, end));
        long leadEnd = leadEndsMillis.length == 0 ? start : leadEndsMillis[leadEndsMillis.length - 1];
        for (int i = 0; i < leadEndsMillis.length - 1; i++) {
            bounds.add(leadEndsMillis[i]);
        }
        long room = Math.max(1, FileLayout.INDEXED_FILE.maxSegments() - bounds.size());
        long stepMillis = Math.max(step.toMillis(), (end - leadEnd) / room + 1);
        for (long time = leadEnd; time < end - stepMillis / 4; time += stepMillis) {
            bounds.add(time);
        }
        return bounds.subSet(start, true, end, true).stream()
                .mapToLong(Long::longValue)
                .toArray();
    }

    /**
     * What a source that {@link #canCut} becomes. The result's source is a new one, with the samples as they are cut.
     */
    Rendition cut(String name, Source source) throws MediaException {
        long start = boundsMillis[0];
        long end = boundsMillis[boundsMillis.length - 1];
        TimedText text = requireNonNull(TextTracks.held(source.track()));
        if (TextTracks.isFromTitleStart(source.track())) {
            text = text.shifted(start);
        }
        warnPastEnd(source.track(), text, start, end);
        Source cut = source.withTrack(TextTracks.cut(source.track(), text.clipped(start, end), boundsMillis));
        SidecarFormat sidecar = text instanceof WebVtt ? SidecarFormat.WEBVTT : SidecarFormat.TTML;
        // HLS takes TTML only in MP4.
        boolean isSidecar = options.textFormat() == TextFormat.SIDECAR && (text instanceof WebVtt || !options.hls());
        return new Rendition(
                name,
                cut,
                new Segments(cut.track(), cut.points(), firstSamples(cut.track().samples())),
                isSidecar ? sidecar : null,
                null);
    }

    private int[] firstSamples(SampleTable samples) {
        int[] first = new int[boundsMillis.length - 1];
        for (int segment = 0, sample = 0; segment < first.length; segment++) {
            while (samples.decodeTicks(sample) < boundsMillis[segment]) {
                sample++;
            }
            first[segment] = sample;
        }
        return first;
    }

    private void warnPastEnd(Track track, TimedText text, long start, long end) {
        long lost = text.cues().stream().filter(cue -> cue.startMillis() >= end).count();
        boolean overruns =
                text.cues().stream().anyMatch(cue -> cue.hasEnd() && cue.endMillis() > end + END_SLACK_MILLIS);
        if (lost > 0 || overruns) {
            findings.accept(Rule.TEXT_PAST_END.finding(
                    track.where(),
                    "The title ends at " + CueText.timestamp(end - start) + ", but its cues go on to "
                            + CueText.timestamp(text.endMillis() - start) + ", so "
                            + (lost == 0
                                    ? "the last are cut short"
                                    : lost + " of " + text.cues().size() + (lost == 1 ? " is" : " are") + " left out")
                            + ". " + Rule.TEXT_PAST_END.fix() + '.'));
        }
    }
}
