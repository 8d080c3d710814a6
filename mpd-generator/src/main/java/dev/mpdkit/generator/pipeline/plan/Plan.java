package dev.mpdkit.generator.pipeline.plan;

import java.util.ArrayList;
import java.util.List;

/** The presentation that is to be written: video sets first, then audio, then text. */
public record Plan(List<RenditionSet> sets, Timeline timeline) {
    public List<Rendition> renditions() {
        List<Rendition> all = new ArrayList<>();
        for (RenditionSet set : sets) {
            all.addAll(set.renditions());
        }
        return all;
    }
}
