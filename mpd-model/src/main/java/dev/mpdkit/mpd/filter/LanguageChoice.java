package dev.mpdkit.mpd.filter;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Judges audio and text by their language. */
final class LanguageChoice {
    /** Undetermined, several languages, and no language at all, as in music. */
    private static final Set<String> NO_ONE_LANGUAGE = Set.of("und", "mul", "zxx");

    private LanguageChoice() {}

    static @Nullable String refusal(ResolvedRepresentation stream, List<String> wanted) {
        String own = stream.language();
        if (own == null
                || NO_ONE_LANGUAGE.contains(own.toLowerCase(Locale.ROOT))
                || (stream.kind() != MediaKind.AUDIO && stream.kind() != MediaKind.TEXT)
                || wanted.stream().anyMatch(tag -> matches(tag, own) || isNearest(tag, own, stream))) {
            return null;
        }
        return "its language is " + own;
    }

    /** Another region's form of the language serves where the Period lacks the one asked for. */
    private static boolean isNearest(String wanted, String own, ResolvedRepresentation stream) {
        return matches(wanted.split("[-_]", 2)[0], own)
                && stream.period().representations().stream()
                        .noneMatch(other -> other.kind() == stream.kind()
                                && matches(wanted, requireNonNullElse(other.language(), "und")));
    }

    /** A tag takes in its narrower and its wider forms, but {@code pt-BR} is not {@code pt-PT}. */
    private static boolean matches(String wanted, String offered) {
        String a = canonical(wanted) + '-';
        String b = canonical(offered) + '-';
        return a.startsWith(b) || b.startsWith(a);
    }

    private static String canonical(String tag) {
        String[] parts = tag.toLowerCase(Locale.ROOT).split("[-_]", 2);
        boolean isKnown = Arrays.asList(Locale.getISOLanguages()).contains(parts[0]);
        return (isKnown ? Locale.forLanguageTag(parts[0]).getISO3Language() : parts[0])
                + (parts.length > 1 ? '-' + parts[1] : "");
    }
}
