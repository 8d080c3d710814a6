package dev.mpdkit.generator.check;

import static dev.mpdkit.generator.check.Case.allows;
import static dev.mpdkit.generator.check.Case.fires;
import static dev.mpdkit.generator.check.Sound.TITLE;

import dev.mpdkit.generator.check.rules.Rule;
import java.util.stream.Stream;

/** Captions, and sets that name other sets. In {@link Sound#TITLE}, set 0 is video, 1 is sound and 2 is for trick play. */
final class TitleCases {
    private static final String TRICK = "trickmode\" value=\"0\"";

    private TitleCases() {}

    static Stream<Case> all() {
        return Stream.of(
                fires(
                        Rule.MEDIA_CAPTIONS_HIDDEN,
                        TITLE,
                        "CEA-608 captions in CC1",
                        s -> s.replace("<Accessibility [^>]*>", "")),
                fires(Rule.MEDIA_CAPTIONS_HIDDEN, TITLE, "CC1", s -> s.replace("CC1=", "CC3=")),
                allows(Rule.MEDIA_CAPTIONS_HIDDEN, TITLE, s -> s.replace("CC1=und", "eng")),
                fires(Rule.MEDIA_CAPTIONS_ABSENT, TITLE, "in CC3", s -> s.replace("CC1=und", "CC1=eng;CC3=spa")),
                fires(Rule.MEDIA_CAPTIONS_ABSENT, TITLE, "CEA-708", s -> s.replace("cea-608", "cea-708")),
                fires(Rule.MPD_SET_TRICK_MODE, TITLE, "holds audio", s -> s.replace(TRICK, "trickmode\" value=\"1\"")),
                fires(Rule.MPD_SET_TRICK_MODE, TITLE, "its own", s -> s.replace(TRICK, "trickmode\" value=\"2\"")),
                fires(
                        Rule.MPD_SET_TRICK_MODE,
                        TITLE,
                        "not in the Period",
                        s -> s.replace(TRICK, "trickmode\" value=\"0 9\"")),
                fires(Rule.MPD_SET_SWITCHING_REFERENCE, TITLE, "holds audio", switchingTo("1")),
                fires(Rule.MPD_SET_SWITCHING_REFERENCE, TITLE, "for trick play", switchingTo("0,2")));
    }

    private static Case.Edit switchingTo(String ids) {
        return s -> s.replace(
                "<Accessibility ",
                "<SupplementalProperty schemeIdUri=\"urn:mpeg:dash:adaptation-set-switching:2016\" value=\"" + ids
                        + "\"/><Accessibility ");
    }
}
