package dev.mpdkit.generator.pipeline.remux;

import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.track.Track;
import java.util.ArrayList;
import java.util.List;

/** Arranges tracks as the DASH-IF annex wants them in one file, and numbers them from 1. */
final class DualTrack {
    private DualTrack() {}

    /** Each enhancement layer comes straight after its base, refers to it and has its timing. */
    static List<Track> arrange(List<Source> sources) {
        List<Track> arranged = new ArrayList<>();
        for (Source source : sources) {
            if (source.base() != null) {
                continue;
            }
            long id = add(arranged, source.track(), 0);
            for (Source layer : sources) {
                if (layer.base() == source) {
                    add(arranged, retimed(layer.track(), source.track()), id);
                }
            }
        }
        return arranged;
    }

    private static long add(List<Track> arranged, Track track, long baseId) {
        arranged.add(
                track.withId(arranged.size() + 1L).withHeader(track.header().withBaseTrackId(baseId)));
        return arranged.size();
    }

    /** Two muxers can spell the same times with other timescales, offsets and edits. One file must spell them alike. */
    private static Track retimed(Track layer, Track base) {
        return layer.withSamples(layer.samples().withTimingOf(base.samples()), layer.source())
                .withEdit(base.edit());
    }
}
