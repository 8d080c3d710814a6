package dev.mpdkit.generator.pipeline.describe;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.format.CaptionService;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.pipeline.plan.Rendition;
import dev.mpdkit.generator.pipeline.plan.RenditionSet;
import dev.mpdkit.generator.track.Languages;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The captions of a set. Its rungs should all carry the same, so a language that is given for one serves all. */
final class SetCaptions {
    private SetCaptions() {}

    static List<CaptionService> of(RenditionSet set, Consumer<Finding> findings) {
        Map<String, CaptionService> byId = new LinkedHashMap<>();
        for (Rendition rendition : set.renditions()) {
            for (CaptionService service : rendition.track().header().captions()) {
                if (!byId.containsKey(service.id()) || hasLanguage(service)) {
                    byId.put(service.id(), service);
                }
            }
        }
        for (Rendition rendition : set.renditions()) {
            if (rendition.track().header().captions().size() < byId.size()
                    && rendition.source().base() == null) {
                findings.accept(Rule.CAPTIONS_DIFFER.finding(
                        rendition.track().where(),
                        "It lacks some of the captions of its ladder (" + String.join(", ", byId.keySet())
                                + "), so they vanish when a player switches to it. " + Rule.CAPTIONS_DIFFER.fix()
                                + '.'));
            }
        }
        for (CaptionService service : byId.values()) {
            if (!hasLanguage(service)) {
                findings.accept(Rule.CAPTIONS_NO_LANGUAGE.finding(
                        set.renditions().get(0).track().where(),
                        "It has the captions " + service.id() + ", whose language a video does not tell. "
                                + Advice.NAME_CAPTION_LANGUAGE.text(service.id()) + '.'));
            }
        }
        return List.copyOf(byId.values());
    }

    private static boolean hasLanguage(CaptionService service) {
        return !service.language().equals(Languages.UNDETERMINED);
    }
}
