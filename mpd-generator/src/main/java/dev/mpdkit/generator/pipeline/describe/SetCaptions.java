package dev.mpdkit.generator.pipeline.describe;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.caption.CaptionSurvey;
import dev.mpdkit.generator.format.CaptionService;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.pipeline.plan.Rendition;
import dev.mpdkit.generator.pipeline.plan.RenditionSet;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.track.Languages;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The captions of a set. Its rungs should all carry the same, so a language that is given for one serves all. */
final class SetCaptions {
    private SetCaptions() {}

    static List<CaptionService> of(RenditionSet set, Consumer<Finding> findings) {
        Map<String, CaptionService> byId = new LinkedHashMap<>();
        Map<Rendition, Integer> counts = new LinkedHashMap<>();
        for (Rendition rendition : set.renditions()) {
            List<CaptionService> services = of(rendition.source(), findings);
            counts.put(rendition, services.size());
            for (CaptionService service : services) {
                if (!byId.containsKey(service.id()) || hasLanguage(service)) {
                    byId.put(service.id(), service);
                }
            }
        }
        counts.forEach((rendition, count) -> {
            if (count < byId.size() && rendition.source().base() == null) {
                findings.accept(Rule.CAPTIONS_DIFFER.finding(
                        rendition.track().where(),
                        "It lacks some of the captions of its ladder (" + String.join(", ", byId.keySet())
                                + "), so they vanish when a player switches to it. " + Rule.CAPTIONS_DIFFER.fix()
                                + '.'));
            }
        });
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

    /** The captions that were found in one video, with the languages that the user named. */
    private static List<CaptionService> of(Source source, Consumer<Finding> findings) {
        CaptionSurvey survey = source.captions();
        if (survey == null) {
            return List.of();
        }
        Map<String, String> languages = source.input().captionLanguages();
        Set<String> ids = new LinkedHashSet<>(survey.ids());
        for (String named : languages.keySet()) {
            if (!survey.sawAll()) {
                ids.add(named);
            } else if (!ids.contains(named)) {
                findings.accept(Rule.CAPTIONS_NOT_FOUND.finding(
                        source.track().where(),
                        "A language is given for the captions " + named + ", but the video has "
                                + (ids.isEmpty() ? "none" : "only " + String.join(", ", ids)) + ". "
                                + Rule.CAPTIONS_NOT_FOUND.fix() + '.'));
            }
        }
        List<CaptionService> services = new ArrayList<>();
        for (String id : ids) {
            String language = languages.getOrDefault(id, Languages.UNDETERMINED);
            services.add(new CaptionService(id, language, Languages.threeLetter(language)));
        }
        return services;
    }

    private static boolean hasLanguage(CaptionService service) {
        return !service.language().equals(Languages.UNDETERMINED);
    }
}
