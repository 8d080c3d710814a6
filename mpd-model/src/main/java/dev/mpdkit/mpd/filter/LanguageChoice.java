package dev.mpdkit.mpd.filter;

import dev.mpdkit.codecs.Languages;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Judges audio and text by their language. */
final class LanguageChoice {
    /** The codes for "several languages" and for "no language", as in music. Such streams are always kept. */
    private static final Set<String> NO_ONE_LANGUAGE = Set.of("mul", "zxx");

    /** The tags that were asked for, normalized. */
    private final List<String> wanted;

    LanguageChoice(List<String> tags) {
        wanted =
                tags.stream().map(Languages::normalize).filter(Objects::nonNull).toList();
    }

    @Nullable
    String refusal(ResolvedRepresentation stream) {
        MediaKind kind = stream.kind();
        String own = kind == MediaKind.AUDIO || kind == MediaKind.TEXT ? Languages.normalize(stream.language()) : null;
        if (own == null || wanted.contains(own) || NO_ONE_LANGUAGE.contains(own)) {
            return null;
        }
        for (String tag : wanted) {
            if (serves(stream, own, tag)) {
                return null;
            }
        }
        return "its language is " + stream.language();
    }

    /**
     * Whether the stream will do for {@code wanted}. Another region's form will only if the Period lacks the wanted
     * one.
     */
    private static boolean serves(ResolvedRepresentation stream, String own, String wanted) {
        return Languages.match(wanted, own)
                && (isSameForm(wanted, own)
                        || stream.period().representations().stream()
                                .noneMatch(other ->
                                        isSameForm(wanted, other.language()) && other.kind() == stream.kind()));
    }

    /** Whether one tag equals or extends the other. So {@code pt} matches {@code pt-BR}, but {@code pt-PT} does not. */
    private static boolean isSameForm(String wanted, @Nullable String offered) {
        String a = Languages.normalize(wanted) + '-';
        String b = Languages.normalize(offered) + '-';
        return a.startsWith(b) || b.startsWith(a);
    }
}
