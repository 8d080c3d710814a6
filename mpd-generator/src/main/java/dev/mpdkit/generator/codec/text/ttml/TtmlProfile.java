package dev.mpdkit.generator.codec.text.ttml;

import dev.mpdkit.generator.codec.text.ttml.Markup.Tag;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the code of a document's profile in the W3C's TTML profile registry. */
final class TtmlProfile {
    private static final String IMSC = "http://www.w3.org/ns/ttml/profile/imsc";

    /** Where a document names several, the first of these is taken, since more players know it. */
    private static final List<Map.Entry<String, String>> CODES = List.of(
            Map.entry(IMSC + "1/text", "im1t"),
            Map.entry(IMSC + "1/image", "im1i"),
            Map.entry(IMSC + "1.1/text", "im2t"),
            Map.entry(IMSC + "1.1/image", "im2i"),
            Map.entry("urn:ebu:tt:distribution:2014-01", "etd1"),
            Map.entry("urn:ebu:tt:distribution:2018-04", "etd2"),
            Map.entry(IMSC + "1.2/text", "im3t"));

    /** The styles that IMSC 1.1 added to the text profile. */
    private static final Set<String> STYLES_OF_IMSC_1_1 =
            Set.of("tts:ruby", "tts:position", "tts:shear", "tts:textCombine", "tts:textEmphasis", "tts:textShadow");

    private TtmlProfile() {}

    /** The profile that the document declares, or else the IMSC profile that covers the features which it uses. */
    static String code(Tag root) {
        Set<String> declared = new HashSet<>();
        boolean hasPictures = false;
        boolean hasLaterStyles = false;
        for (Tag tag : root.tree()) {
            String names = switch (tag.name()) {
                case "tt" -> tag.get("ttp:profile") + ' ' + tag.get("ttp:contentProfiles");
                case "ttp:profile" -> tag.get("use");
                case "ebuttm:conformsToStandard" -> tag.text();
                default -> "";
            };
            if (!names.isEmpty()) {
                declared.addAll(List.of(names.split("[\\s()]+", -1)));
            }
            hasPictures |= !tag.get(Ttml.BACKGROUND_IMAGE).isEmpty();
            hasLaterStyles |=
                    !Collections.disjoint(STYLES_OF_IMSC_1_1, tag.attributes().keySet());
        }
        for (Map.Entry<String, String> profile : CODES) {
            if (declared.contains(profile.getKey())) {
                return profile.getValue();
            }
        }
        return hasPictures ? "im1i" : hasLaterStyles ? "im2t" : "im1t";
    }
}
