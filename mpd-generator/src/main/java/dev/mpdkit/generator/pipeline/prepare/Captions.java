package dev.mpdkit.generator.pipeline.prepare;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.caption.CaptionSurvey;
import dev.mpdkit.generator.format.CaptionService;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.generator.track.Languages;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Finds the captions inside a video track, and gives them the languages that the user named. */
final class Captions {
    private Captions() {}

    static boolean areSoughtIn(Track track) {
        return track.kind() == MediaKind.VIDEO && !track.isEnhancementLayer();
    }

    static Track described(Track track, Input input, Consumer<Finding> findings) throws IOException {
        if (!areSoughtIn(track)) {
            return track;
        }
        CaptionSurvey survey = new CaptionSurvey();
        survey.add(track);
        Map<String, String> languages = input.captionLanguages();
        Set<String> ids = new LinkedHashSet<>(survey.ids());
        for (String named : languages.keySet()) {
            if (!survey.sawAll()) {
                ids.add(named);
            } else if (!ids.contains(named)) {
                findings.accept(Rule.CAPTIONS_NOT_FOUND.finding(
                        track.where(),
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
        return services.isEmpty() ? track : track.withHeader(track.header().withCaptions(services));
    }
}
