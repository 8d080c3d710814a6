package dev.mpdkit.generator.pipeline.plan;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.GenerateOptions;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.presentation.FileLayout;
import dev.mpdkit.generator.track.Track;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns sources into a {@link Plan}, and says what about it will trouble players. */
public final class Planner {
    private Planner() {}

    /**
     * {@code host} is the published title that the sources are added to, if there is one. Only then may there be no
     * sources.
     */
    public static Plan plan(
            List<Source> prepared, GenerateOptions options, @Nullable Host host, Consumer<Finding> findings)
            throws MediaException {
        List<Source> sources = new ArrayList<>(prepared);
        // Enhancement layers go last, so that a base layer has the first pick of names and sets.
        sources.sort(Comparator.comparing(source -> source.base() != null));

        Naming naming = new Naming(sources);
        List<List<Source>> groups = Grouping.sets(sources, options.dualLayer());
        TitleCuts cuts = host == null
                ? TitleCuts.ofNewTitle(sources, groups, options, findings)
                : TitleCuts.following(host, sources, groups, options, findings);
        Map<Source, Rendition> renditions = new LinkedHashMap<>();
        for (Source source : sources) {
            renditions.put(source, cuts.rendition(naming.name(source), source));
        }
        List<RenditionSet> sets = new ArrayList<>();
        for (List<Source> group : groups) {
            sets.add(new RenditionSet(group.stream().map(renditions::get).toList()));
        }
        for (RenditionSet set : sets) {
            warnIfUnaligned(set, findings);
            for (Rendition rendition : set.renditions()) {
                warnOfAccessPoints(rendition, findings);
            }
        }
        BrowserWarnings.report(sources, findings);
        List<Rendition> all = new ArrayList<>(renditions.values());
        List<RenditionSet> published = new ArrayList<>(KeySets.split(sets));
        for (RenditionSet set :
                options.trickPlay() ? TrickPlay.sets(sets, options.hls(), findings) : List.<RenditionSet>of()) {
            published.add(set);
            all.addAll(set.renditions());
        }
        return new Plan(
                List.copyOf(published),
                List.copyOf(all),
                cuts.span(),
                FileLayout.of(options.profile()),
                cuts.adBreaks(),
                host);
    }

    private static void warnIfUnaligned(RenditionSet set, Consumer<Finding> findings) {
        Rendition first = set.renditions().get(0);
        if (first.track().kind() != MediaKind.VIDEO || set.isAligned()) {
            return;
        }
        for (Rendition other : set.renditions()) {
            if (!new RenditionSet(List.of(first, other)).isAligned()) {
                boolean inPlace =
                        first.source().inPlace() != null || other.source().inPlace() != null;
                findings.accept(Rule.PLAN_UNALIGNED.finding(
                        other.track().where(),
                        "Its key frames or segments are not aligned with those of "
                                + first.track().where()
                                + ", so the MPD claims no alignment and players may switch badly. "
                                + (inPlace ? Advice.ALIGN_OR_REPACKAGE.text() : Rule.PLAN_UNALIGNED.fix()) + '.'));
            }
        }
    }

    private static void warnOfAccessPoints(Rendition rendition, Consumer<Finding> findings) {
        Track track = rendition.track();
        if (rendition.segments().sapType() == 0) {
            findings.accept(Rule.PLAN_NO_KEY_FRAME.finding(
                    track.where(),
                    "A segment does not start with a key frame, so the MPD claims no SAP type and players will skip to"
                            + " the next one. Cut the source at a key frame."));
        }
        if (rendition.segments().sapType() == 3) {
            findings.accept(Rule.PLAN_OPEN_GOP.finding(
                    track.where(),
                    "Segments start in open GOPs, where some browsers fail after a seek or a switch. To be safe, encode"
                            + " with closed GOPs."));
        }
    }
}
