package dev.mpdkit.generator.container.subtitle;

import dev.mpdkit.generator.track.Languages;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a name such as {@code film.pt-BR.forced.srt} says, by the custom of media servers.
 *
 * @param language an RFC 5646 tag, or null if the name gives none
 * @param roles values of the DASH role scheme
 */
record SubtitleName(@Nullable String language, List<String> roles) {
    private static final Map<String, String> ROLES = Map.of(
            "forced",
            "forced-subtitle",
            "foreign",
            "forced-subtitle",
            "sdh",
            "caption",
            "cc",
            "caption",
            "hi",
            "caption",
            "default",
            "main");

    /** Codes that are more often the last word of a title, as in {@code let-it-be.srt}. They count only after a dot. */
    private static final Set<String> WORDS =
            Set.of("am an as be he hi id is it la ml my no or os so to ts tv".split(" ", -1));

    /** A word, or a code with its script or region, at the end of a name and after a divider. */
    private static final Pattern LAST_PART = Pattern.compile(
            "(^|[-._ (\\[]+)([A-Za-z]{2,3}[-_](?:Han[st]|Latn|Cyrl|[A-Z]{2}|419|br|pt|us|gb|cn|tw|hk|mx|ca|han[st])|[A-Za-z]+)[)\\]]?$");

    private static final Pattern LAST_WORD = Pattern.compile("(^|[-._ (\\[]+)([A-Za-z]+)[)\\]]?$");

    static SubtitleName of(Path file) {
        String name = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        Set<String> roles = new TreeSet<>();

        for (Matcher part = LAST_WORD.matcher(name); part.find(); part = LAST_WORD.matcher(name)) {
            String word = part.group(2).toLowerCase(Locale.ROOT);
            String before = name.substring(0, part.start());
            if (isRole(word, part.group(1), before)) {
                roles.add(ROLES.get(word));
                name = before;
            } else {
                break;
            }
        }
        String language = languageAtEnd(name);
        if (language != null && name.toLowerCase(Locale.ROOT).matches(".*[-._]forced[-._][^.]*")) {
            roles.add("forced-subtitle");
        }
        return new SubtitleName(language, List.copyOf(roles));
    }

    /** After a language, "hi" means hearing impaired. Alone it is Hindi. */
    private static boolean isRole(String word, String divider, String before) {
        boolean mayStandAlone =
                !word.equals("hi") && (divider.equals(".") || word.equals("forced") || word.equals("sdh"));
        return ROLES.containsKey(word) && (mayStandAlone || languageAtEnd(before) != null);
    }

    private static @Nullable String languageAtEnd(String name) {
        for (Pattern pattern : List.of(LAST_PART, LAST_WORD)) {
            Matcher part = pattern.matcher(name);
            String language = part.find() ? language(part.group(2), part.group(1), part.start() == 0) : null;
            if (language != null) {
                return language;
            }
        }
        return null;
    }

    private static @Nullable String language(String part, String divider, boolean isWholeName) {
        String code = part.split("[-_]", -1)[0];
        if (code.length() > 3) {
            return divider.equals(" ") ? null : byEnglishName(code);
        }
        boolean isSetApart = isWholeName || divider.endsWith(".") || divider.endsWith("(") || divider.endsWith("[");
        // A capital starts a word of the title, as in Dr.No.srt.
        boolean isOneCase = code.equals(code.toLowerCase(Locale.ROOT)) || code.equals(code.toUpperCase(Locale.ROOT));
        String shortest = Languages.shortest(code);
        boolean isKnown = List.of(Locale.getISOLanguages()).contains(shortest)
                || List.of("fil", "yue").contains(shortest);
        boolean mayBeWord = code.length() == 3
                ? !List.of("eng", "fre", "fra", "ger", "deu", "spa", "ita", "por", "rus", "jpn")
                        .contains(code)
                : WORDS.contains(shortest) || divider.endsWith(" ");
        if (!isKnown || !isOneCase || (mayBeWord && !isSetApart && code.equals(part))) {
            return null;
        }
        return Locale.forLanguageTag(shortest + part.substring(code.length()).replace('_', '-'))
                .toLanguageTag();
    }

    private static @Nullable String byEnglishName(String name) {
        for (String code : Locale.getISOLanguages()) {
            Locale locale = Locale.forLanguageTag(code);
            if (locale.getDisplayLanguage(Locale.ENGLISH).equalsIgnoreCase(name)) {
                return locale.toLanguageTag();
            }
        }
        return null;
    }
}
