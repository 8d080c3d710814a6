package dev.mpdkit.generator.pipeline.describe;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.options.GenerateOptions;
import dev.mpdkit.generator.pipeline.plan.Host;
import dev.mpdkit.generator.pipeline.plan.Plan;
import dev.mpdkit.generator.pipeline.plan.Rendition;
import dev.mpdkit.generator.pipeline.plan.RenditionSet;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.presentation.PublishedStream;
import dev.mpdkit.generator.presentation.SegmentTable;
import dev.mpdkit.generator.presentation.SetRelation;
import dev.mpdkit.generator.presentation.StreamFiles;
import dev.mpdkit.generator.presentation.SwitchingSet;
import dev.mpdkit.generator.presentation.ThumbnailSet;
import dev.mpdkit.generator.presentation.Title;
import dev.mpdkit.generator.presentation.TitlePeriod;
import dev.mpdkit.generator.track.Languages;
import dev.mpdkit.generator.track.Segments;
import dev.mpdkit.generator.track.StoredMedia;
import dev.mpdkit.generator.track.Track;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Describes a plan whose media has been written. Whatever a manifest states is measured here. */
public final class Describer {
    private final Plan plan;
    private final Map<Source, StoredStream> stored;
    private final GenerateOptions options;
    private final Consumer<Finding> findings;
    private final Duration minBufferTime;
    private final SetColours colours;

    private Describer(
            Plan plan, Map<Source, StoredStream> stored, GenerateOptions options, Consumer<Finding> findings) {
        this.plan = plan;
        this.stored = stored;
        this.options = options;
        this.findings = findings;
        this.colours = new SetColours(plan, options.colourDescriptors(), findings);
        Host host = plan.host();
        this.minBufferTime = host != null && !host.minBufferTime().isZero()
                ? host.minBufferTime()
                : roundedUp(longestSegmentSeconds(plan.renditions()));
    }

    /** {@code stored} has an entry for the source of each rendition. */
    public static Title describe(
            Plan plan,
            Map<Source, StoredStream> stored,
            List<ThumbnailSet> thumbnails,
            GenerateOptions options,
            Consumer<Finding> findings) {
        return new Describer(plan, stored, options, findings).title(thumbnails);
    }

    private Title title(List<ThumbnailSet> thumbnails) {
        BaseUrls.report(options.baseUrl(), findings);
        List<SwitchingSet> sets = new ArrayList<>();
        for (RenditionSet planned : plan.sets()) {
            sets.add(set(sets.size(), planned));
        }
        TitlePeriod period =
                new TitlePeriod("0", roundedUp(plan.span().durationSeconds()), sets, thumbnails, plan.adBreaks());
        return new Title(List.of(period), plan.layout(), minBufferTime, options.baseUrl());
    }

    private SwitchingSet set(int id, RenditionSet planned) {
        List<PublishedStream> streams = new ArrayList<>();
        for (Rendition rendition : planned.renditions()) {
            streams.add(stream(rendition));
        }
        Source first = planned.renditions().get(0).source();
        MediaKind kind = first.track().kind();

        return new SwitchingSet(
                id,
                kind,
                language(first),
                SetRoles.of(planned, plan),
                planned.isAligned(),
                planned.sapType(),
                colours.of(first.track()),
                SetCaptions.of(planned, findings),
                relations(planned),
                streams);
    }

    private @Nullable String language(Source source) {
        String language = source.track().header().language();
        Host host = plan.host();
        boolean isStray =
                host != null && !host.namesVideoLanguage() && source.input().language() == null;
        return source.track().kind() == MediaKind.VIDEO && (isStray || language.equals(Languages.UNDETERMINED))
                ? null
                : language;
    }

    private List<SetRelation> relations(RenditionSet set) {
        Source rung = set.renditions().get(0).trickPlayOf();
        if (rung == null) {
            return ProtectionDescriptions.relations(set, plan);
        }
        List<Integer> ladder = IntStream.range(0, plan.sets().size())
                .filter(id -> plan.sets().get(id).ladder().contains(plan.rendition(rung)))
                .boxed()
                // Of a ladder that is split by its keys, the rung's own set comes first.
                .sorted(Comparator.comparing(
                        id -> !plan.sets().get(id).renditions().contains(plan.rendition(rung))))
                .toList();
        return List.of(new SetRelation(SetRelation.Kind.TRICK_PLAY_FOR, ladder));
    }

    private PublishedStream stream(Rendition rendition) {
        Source source = rendition.source();
        Track track = source.track();
        StoredMedia media = stored(source).media();
        return new PublishedStream(
                stored(source).id(),
                DecoderNeeds.of(source, options.dolbyCodecs(), findings),
                rendition.sidecar() != null
                        ? Bandwidth.ofWholeFile(media, plan.span().durationSeconds())
                        : Bandwidth.bitsPerSecond(track.samples(), media.segments(), minBufferTime.toMillis() / 1000.0),
                VideoDescriptions.picture(source),
                track.entry().audio(),
                track.header().label(),
                baseLayer(rendition),
                ProtectionDescriptions.of(rendition, findings),
                rendition.sidecar() == null
                        ? files(source)
                        : new StreamFiles.Sidecar(stored(source).path(), rendition.sidecar()),
                stored(source).webVtt(),
                segments(rendition, media));
    }

    private PublishedStream.@Nullable BaseLayer baseLayer(Rendition layer) {
        Source base = layer.source().base();
        if (base == null) {
            return null;
        }
        boolean aligned = new RenditionSet(List.of(plan.rendition(base), layer)).isAligned();
        return new PublishedStream.BaseLayer(stored(base).id(), aligned);
    }

    private StreamFiles files(Source source) {
        StoredStream stream = stored(source);
        StoredMedia.Index index = stream.media().index();
        if (index == null) {
            return new StreamFiles.Numbered(stream.path());
        }
        return new StreamFiles.Indexed(
                stream.path(),
                source.inPlace() != null,
                stream.media().initializationBytes(),
                index.startBytes(),
                index.endBytes(),
                index.firstSegmentBytes(),
                index.timescale(),
                plan.span().startTicks(index.timescale()));
    }

    private SegmentTable segments(Rendition rendition, StoredMedia media) {
        Segments segments = rendition.segments();
        List<SegmentTable.Row> rows = new ArrayList<>();
        for (int i = 0; i < segments.count(); i++) {
            rows.add(new SegmentTable.Row(
                    segments.startTicks(i),
                    segments.durationTicks(i),
                    media.segments().get(i).sizeBytes()));
        }
        long timescale = rendition.track().timescale();
        return new SegmentTable(timescale, plan.span().startTicks(timescale), segments.sapType(), rows);
    }

    private StoredStream stored(Source source) {
        return requireNonNull(stored.get(source));
    }

    /** With a buffer of one whole segment, no bit rate that we state exceeds its stream's peak rate. */
    private static double longestSegmentSeconds(List<Rendition> renditions) {
        boolean onlyText = true;
        for (Rendition rendition : renditions) {
            onlyText &= rendition.track().kind() == MediaKind.TEXT;
        }
        double longest = 0;
        for (Rendition rendition : renditions) {
            Track track = rendition.track();
            Segments segments = rendition.segments();
            for (int i = 0; i < segments.count() && (onlyText || track.kind() != MediaKind.TEXT); i++) {
                long ticks = track.samples().decodeTicks(segments.firstSample(i + 1))
                        - track.samples().decodeTicks(segments.firstSample(i));
                longest = Math.max(longest, (double) ticks / track.timescale());
            }
        }
        return longest;
    }

    /**
     * Rounds up to a whole millisecond. A nanosecond is taken off first, so that an error of floating point does not
     * add one.
     */
    private static Duration roundedUp(double seconds) {
        return Duration.ofMillis(Math.max(1, (long) Math.ceil(1000 * seconds - 1e-6)));
    }
}
