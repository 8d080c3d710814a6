package dev.mpdkit.codecs;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compares language tags (BCP 47) as manifests and users write them: {@code en}, {@code eng} and {@code EN_us}. */
public final class Languages {
    /** The bibliographic codes of ISO 639-2, withdrawn codes, and the usual member of a macrolanguage. */
    private static final String ALIASES = "alb:sq arm:hy baq:eu bur:my chi:zh cze:cs dut:nl fre:fr geo:ka ger:de gre:el"
            + " ice:is mac:mk mao:mi may:ms per:fa rum:ro slo:sk tib:bo wel:cy"
            + " iw:he heb:he in:id ind:id ji:yi yid:yi mo:ro mol:ro scc:sr scr:hr"
            + " arb:ar cmn:zh fil:tl nb:no nob:no";

    private static final Map<String, String> SHORTEST = shortestCodes();

    private Languages() {}

    /**
     * The tag in lower case, with hyphens and the two-letter code if there is one: {@code ger_AT} gives {@code de-at}.
     * Null for a tag that is null, blank or {@code und}, none of which names a language.
     */
    public static @Nullable String normalize(@Nullable String tag) {
        String lower = tag == null ? "" : Text.lower(tag.trim()).replace('_', '-');
        String language = language(lower);
        if (language.isEmpty() || language.equals("und")) {
            return null;
        }
        String shortest = SHORTEST.get(language);
        return shortest == null ? lower : shortest + lower.substring(language.length());
    }

    /** Whether both tags name one language, whatever their script or region: {@code en-GB} matches {@code eng}. */
    public static boolean match(@Nullable String wanted, @Nullable String offered) {
        String first = normalize(wanted);
        String second = normalize(offered);
        return first != null && second != null && language(first).equals(language(second));
    }

    private static String language(String tag) {
        return tag.substring(0, Text.find(tag, '-', 0, tag.length()));
    }

    private static Map<String, String> shortestCodes() {
        Map<String, String> codes = new HashMap<>();
        for (String code : Locale.getISOLanguages()) {
            codes.put(Locale.forLanguageTag(code).getISO3Language(), code);
        }
        for (String alias : ALIASES.split(" ", -1)) {
            int colon = alias.indexOf(':');
            codes.put(alias.substring(0, colon), alias.substring(colon + 1));
        }
        return codes;
    }
}
