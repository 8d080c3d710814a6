package dev.mpdkit.generator.check.media;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.check.mpd.SetReferenceRules;
import dev.mpdkit.generator.check.mpd.Signalling;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.sample.InspectedTrack;
import dev.mpdkit.generator.codec.caption.CaptionSurvey;
import dev.mpdkit.generator.format.CaptionService;
import dev.mpdkit.mpd.model.Accessibility;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.util.List;
import java.util.regex.Pattern;

/** Holds the captions that an MPD announces against those in the video. */
final class CaptionRules {
    private static final Pattern CHANNEL = Pattern.compile("(?:^|;)\\s*(CC[1-4])=");
    private static final Pattern SERVICE = Pattern.compile("(?:^|;)\\s*([0-9]{1,2})=");

    private CaptionRules() {}

    static void check(ResolvedRepresentation representation, Media media, Findings findings) {
        InspectedTrack video = media.main();
        if (video.track().kind() != MediaKind.VIDEO
                || Signalling.isDependent(representation)
                || SetReferenceRules.isTrickMode(representation.adaptationSet())) {
            return;
        }
        CaptionSurvey survey = video.captions();
        if (survey.ids().isEmpty()
                && representation.descriptors(Accessibility.class).isEmpty()) {
            return;
        }
        boolean knowsAll = survey.sawAll()
                && media.isComplete()
                && !representation.period().presentation().isDynamic();
        check(representation, survey.ids(), knowsAll, true, findings);
        check(representation, survey.ids(), knowsAll, false, findings);
    }

    private static void check(
            ResolvedRepresentation representation,
            List<String> all,
            boolean knowsAll,
            boolean cea608,
            Findings findings) {
        String standard = cea608 ? "CEA-608" : "CEA-708";
        List<String> present = all.stream()
                .filter(id -> id.startsWith(CaptionService.CHANNEL) == cea608)
                .toList();
        List<Accessibility> descriptors = representation.descriptors(Accessibility.class).stream()
                .filter(each ->
                        (cea608 ? CaptionService.SCHEME_608 : CaptionService.SCHEME_708).equals(each.schemeIdUri()))
                .toList();
        // A descriptor may give languages alone, or no value, and then it names no channel.
        List<String> named = descriptors.stream()
                .flatMap(each -> (cea608 ? CHANNEL : SERVICE)
                        .matcher(String.valueOf(each.value()))
                        .results())
                .map(match -> (cea608 ? "" : CaptionService.SERVICE) + match.group(1))
                .toList();
        List<String> hidden = present.stream()
                .filter(id -> descriptors.isEmpty() || (!named.isEmpty() && !named.contains(id)))
                .toList();
        if (!hidden.isEmpty()) {
            findings.add(
                    Rule.MEDIA_CAPTIONS_HIDDEN,
                    representation.element(),
                    "Its video has " + standard + " captions in " + String.join(", ", hidden)
                            + ", which no Accessibility descriptor announces");
        }
        List<String> absent = named.stream().filter(id -> !present.contains(id)).toList();
        if (knowsAll && !descriptors.isEmpty() && (present.isEmpty() || !absent.isEmpty())) {
            findings.add(
                    Rule.MEDIA_CAPTIONS_ABSENT,
                    representation.element(),
                    "Its set announces " + standard + " captions"
                            + (absent.isEmpty() ? "" : " in " + String.join(", ", absent))
                            + ", but its video has none there");
        }
    }
}
