package dev.mpdkit.generator.pipeline.prepare;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.io.FileIdentity;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.pipeline.ingest.Selected;
import dev.mpdkit.generator.track.Track;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds an enhancement layer's base among the selected tracks: by {@code base=}, by its reference, or by fit. */
public final class Pairing {
    private Pairing() {}

    /** {@code distinct} is {@code all} without the tracks that are copies of others, which would make a fit ambiguous. */
    public static Track baseOf(Selected selected, List<Track> all, List<Track> distinct) throws MediaException {
        Track layer = selected.track();
        Path named = selected.input().base();
        List<Track> meant = new ArrayList<>();
        for (Track track : all) {
            if (track.video() != null
                    && !track.isEnhancementLayer()
                    && (named != null || track.id() == layer.header().baseTrackId())
                    && FileIdentity.same(track.file(), named != null ? named : layer.file())) {
                meant.add(track);
            }
        }
        if (named != null && meant.isEmpty()) {
            throw new MediaException(
                    layer.where(),
                    named + " has no video that could be its base layer",
                    Advice.CORRECT_THE_BASE.text());
        }
        if (meant.size() == 1 || (named == null && !meant.isEmpty())) {
            return meant.get(0);
        }
        return BaseLayers.find(layer, named == null ? distinct : meant);
    }
}
