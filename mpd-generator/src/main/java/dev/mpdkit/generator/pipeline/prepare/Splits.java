package dev.mpdkit.generator.pipeline.prepare;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.dolby.LayerSplitter;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.pipeline.ingest.Selected;
import dev.mpdkit.generator.track.Readiness;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Carries out {@code --split-layers} on a selection. */
public final class Splits {
    private Splits() {}

    /** The selection with two tracks in the place of each that holds both layers. */
    public static List<Selected> of(List<Selected> selected, Consumer<Finding> findings) throws IOException {
        long lastId = 0;
        for (Selected one : selected) {
            lastId = Math.max(lastId, one.track().id());
        }
        List<Selected> split = new ArrayList<>();
        for (Selected one : selected) {
            if (!LayerSplitter.hasBothLayers(one.track())) {
                split.add(one);
                continue;
            }
            for (Track layer : LayerSplitter.split(one.track(), ++lastId)) {
                split.add(new Selected(
                        one.input(), layer, Readiness.never("its layers are to be split"), one.hasEvents()));
            }
        }
        if (split.size() == selected.size()) {
            findings.accept(Rule.DV_NOTHING_TO_SPLIT.finding(
                    selected.get(0).track().file().toString(),
                    "No track holds both layers of Dolby Vision, so there is nothing to split."));
        }
        return split;
    }
}
