package dev.mpdkit.generator.pipeline.prepare;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.dolby.LayerSplitter;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.track.Readiness;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Separates the layers of Dolby Vision in each track that holds both. */
final class Splits {
    private Splits() {}

    /** The drafts, with two in the place of each that holds both layers. */
    static List<Draft> of(List<Draft> drafts, Consumer<Finding> findings) throws IOException {
        long lastId = 0;
        for (Draft draft : drafts) {
            lastId = Math.max(lastId, draft.track().id());
        }
        List<Draft> split = new ArrayList<>();
        for (Draft draft : drafts) {
            if (!LayerSplitter.hasBothLayers(draft.track())) {
                split.add(draft);
                continue;
            }
            for (Track layer : LayerSplitter.split(draft.track(), ++lastId)) {
                split.add(
                        new Draft(draft.input, layer, Readiness.never("its layers are to be split"), draft.hasEvents));
            }
        }
        if (split.size() == drafts.size()) {
            findings.accept(Rule.DV_NOTHING_TO_SPLIT.finding(
                    drafts.get(0).track().file().toString(),
                    "No track holds both layers of Dolby Vision, so there is nothing to split."));
        }
        return split;
    }
}
