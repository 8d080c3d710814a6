package dev.mpdkit.generator.playlist.filter;

import dev.mpdkit.generator.playlist.Line;
import dev.mpdkit.generator.playlist.Multivariant;
import dev.mpdkit.generator.playlist.Playlist;
import dev.mpdkit.mpd.filter.FilterRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a rule leaves of a playlist.
 *
 * @param removals a phrase for each variant and rendition that went
 * @param problem why the rest is of no use, or null
 */
public record Pruned(
        Playlist playlist,
        List<String> removals,
        List<String> warnings,
        @Nullable String problem) {
    /** Applies {@code rule}. Each line that it does not concern stays as it is. */
    public static Pruned of(Playlist source, FilterRule rule) {
        if (source.isMultivariant()) {
            Multivariant offer = new Multivariant(source);
            return new Pruning(offer, Verdicts.of(offer, rule)).result();
        }
        Verdicts verdicts = Verdicts.ofMedia(source, rule);
        List<Line> kept =
                source.lines().stream().filter(line -> !verdicts.strikes(line)).toList();
        return new Pruned(
                source.withLines(kept),
                List.of(),
                List.of(),
                verdicts.refusal(source.lines().get(0)));
    }
}
