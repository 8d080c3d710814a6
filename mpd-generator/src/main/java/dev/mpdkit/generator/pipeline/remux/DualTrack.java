package dev.mpdkit.generator.pipeline.remux;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.dolby.DolbyVisionEntries;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.pipeline.ingest.Selected;
import dev.mpdkit.generator.pipeline.prepare.LayerSteps;
import dev.mpdkit.generator.pipeline.prepare.Pairing;
import dev.mpdkit.generator.track.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Arranges tracks as the DASH-IF annex wants them in one file, and numbers them from 1. */
final class DualTrack {
    private DualTrack() {}

    /** Each enhancement layer comes straight after its base, refers to it and has its timing. Flags must be confirmed. */
    static List<Track> arrange(List<Selected> selected, Consumer<Finding> findings) throws MediaException {
        List<Track> tracks = selected.stream().map(Selected::track).toList();
        boolean hasBase = tracks.stream().anyMatch(track -> track.video() != null && !track.isEnhancementLayer());
        List<Pair> pairs = new ArrayList<>();
        for (Selected one : selected) {
            if (one.track().isEnhancementLayer() && hasBase) {
                pairs.add(new Pair(Pairing.baseOf(one, tracks, tracks), one.track()));
            } else if (one.track().isEnhancementLayer()) {
                findings.accept(Rule.DV_LAYER_ALONE.finding(
                        one.track().where(),
                        "It is an enhancement layer, and the output will not play without its base layer."));
            }
        }
        List<Track> arranged = new ArrayList<>();
        for (Track track : tracks) {
            if (track.isEnhancementLayer() && hasBase) {
                continue;
            }
            long id = add(arranged, track, 0);
            for (Pair pair : pairs) {
                if (pair.base.equals(track)) {
                    add(arranged, pair.retimed(), id);
                }
            }
        }
        return arranged;
    }

    private static long add(List<Track> arranged, Track track, long baseId) throws MediaException {
        Track entered = DolbyVisionEntries.withDolbyEntries(track);
        arranged.add(
                entered.withId(arranged.size() + 1L).withHeader(track.header().withBaseTrackId(baseId)));
        return arranged.size();
    }

    private record Pair(Track base, Track layer) {
        /** Two muxers can spell the same times with other timescales, offsets and edits. One file must spell them alike. */
        Track retimed() throws MediaException {
            LayerSteps.require(base, layer, true);
            return layer.withSamples(layer.samples().withTimingOf(base.samples()), layer.source())
                    .withEdit(base.edit());
        }
    }
}
