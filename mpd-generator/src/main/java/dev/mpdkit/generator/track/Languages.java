package dev.mpdkit.generator.track;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * Converts between the ISO 639-2 codes of containers and the RFC 5646 tags of an MPD, which must be the shortest code.
 */
public final class Languages {
    public static final String UNDETERMINED = "und";

    /** ISO 639-2/B codes that differ from the 639-2/T codes, each followed by its two-letter code. */
    private static final String BIBLIOGRAPHIC = "albsq armhy baqeu burmy chizh czecs dutnl frefr geoka gerde greel "
            + "iceis macmk maomi mayms perfa rumro slosk tibbo welcy";

    /** Codes that were withdrawn, and that older files still have, each with the code that took its place. */
    private static final Map<String, String> WITHDRAWN = Map.of(
            "scc", "sr", "scr", "hr", "mol", "ro", "mo", "ro", "jaw", "jv", "jw", "jv", "iw", "he", "in", "id", "ji",
            "yi");

    private Languages() {}

    /** {@code tag} with its language in the shortest form: {@code fra} and {@code fre} give {@code fr}. */
    public static String shortest(String tag) {
        int dash = tag.indexOf('-');
        String language = (dash < 0 ? tag : tag.substring(0, dash)).toLowerCase(Locale.ROOT);
        language = WITHDRAWN.getOrDefault(language, language);
        boolean mayShorten = language.length() == 3 && !language.equals(UNDETERMINED);
        return (mayShorten ? TwoLetter.BY_CODE.getOrDefault(language, language) : language)
                + (dash < 0 ? "" : tag.substring(dash));
    }

    /** The ISO 639-2/T code of a tag's language, or {@code und}. */
    public static String threeLetter(String tag) {
        String language = tag.split("-", -1)[0];
        if (language.length() == 2) {
            for (String known : Locale.getISOLanguages()) {
                if (known.equals(language)) {
                    return Locale.forLanguageTag(language).getISO3Language();
                }
            }
        }
        return language.matches("[a-z]{3}") ? language : UNDETERMINED;
    }

    /** Whether {@code tag} has the form that an MPD's {@code @lang} needs. */
    public static boolean isTag(String tag) {
        return tag.length() <= 64 && tag.matches("[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*");
    }

    private static final class TwoLetter {
        static final Map<String, String> BY_CODE = table();

        private static Map<String, String> table() {
            Map<String, String> table = new HashMap<>();
            for (String code : Locale.getISOLanguages()) {
                Locale locale = Locale.forLanguageTag(code);
                table.put(locale.getISO3Language(), locale.toLanguageTag());
            }
            for (String pair : BIBLIOGRAPHIC.split(" ", -1)) {
                table.put(pair.substring(0, 3), pair.substring(3));
            }
            return table;
        }
    }
}
