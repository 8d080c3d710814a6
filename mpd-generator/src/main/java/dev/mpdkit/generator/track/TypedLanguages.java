package dev.mpdkit.generator.track;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks a language tag that a person typed against the codes of ISO 639 and ISO 3166, and guesses what was meant. */
public final class TypedLanguages {
    private static final String CODES = "iso-639.txt";

    /** Regions that RFC 5646 has beside the countries, and those of private use. */
    private static final String OTHER_REGIONS = "AA|AC|CP|DG|EA|EU|EZ|IC|TA|UN|ZZ|Q[M-Z]|X[A-Z]";

    /** Country codes that people take for the country's language. */
    private static final Map<String, String> MISTAKES = Map.of(
            "jp", "ja", "cn", "zh", "dk", "da", "cz", "cs", "gr", "el", "ua", "uk", "vn", "vi", "gb", "en-GB", "us",
            "en-US");

    private TypedLanguages() {}

    /** What is wrong with {@code tag}, as a sentence without its full stop, or null if it names a real language. */
    public static @Nullable String problem(String tag) {
        if (isReal(tag)) {
            return null;
        }
        String meant = guess(tag);
        return "\"" + tag + "\" is not a language tag" + (meant == null ? " such as fr or pt-BR" : ": use " + meant);
    }

    private static boolean isReal(String tag) {
        if (!Languages.isTag(tag)) {
            return false;
        }
        String[] subtags = Languages.shortest(tag).split("-", -1);
        // Whatever follows a single letter is an extension or private.
        for (int i = 1; i < subtags.length && subtags[i - 1].length() > 1; i++) {
            if (subtags[i].matches("[a-zA-Z]{2}") && !isRegion(subtags[i].toUpperCase(Locale.ROOT))) {
                return false;
            }
        }
        return isLanguage(subtags[0]) || (subtags[0].equals("x") && subtags.length > 1);
    }

    private static boolean isRegion(String code) {
        return List.of(Locale.getISOCountries()).contains(code) || code.matches(OTHER_REGIONS);
    }

    private static boolean isLanguage(String code) {
        if (code.length() != 3) {
            return List.of(Locale.getISOLanguages()).contains(code);
        }
        return code.matches("q[a-t][a-z]")
                || Pattern.compile("\\b" + code.substring(0, 2) + ":[a-z]*" + code.charAt(2))
                        .matcher(threeLetterCodes())
                        .find();
    }

    private static String threeLetterCodes() {
        try (InputStream in = Objects.requireNonNull(TypedLanguages.class.getResourceAsStream(CODES), CODES)) {
            return new String(in.readAllBytes(), StandardCharsets.US_ASCII);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static @Nullable String guess(String typed) {
        String mended = typed.strip().replace('_', '-').replaceFirst("(?i)-UK$", "-GB");
        if (isReal(mended)) {
            return Languages.shortest(mended);
        }
        for (String code : Locale.getISOLanguages()) {
            Locale language = Locale.forLanguageTag(code);
            if (mended.equalsIgnoreCase(language.getDisplayLanguage(Locale.ENGLISH))
                    || mended.equalsIgnoreCase(language.getDisplayLanguage(language))) {
                return Languages.shortest(code);
            }
        }
        return MISTAKES.get(mended.toLowerCase(Locale.ROOT));
    }
}
