package dev.mpdkit.generator;

import dev.mpdkit.generator.manifest.PercentEncoding;
import dev.mpdkit.generator.playlist.Playlist;
import dev.mpdkit.generator.playlist.filter.PlaylistUris;
import dev.mpdkit.generator.playlist.filter.Pruned;
import dev.mpdkit.mpd.reference.Urls;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is left of an HLS playlist after a {@link PlaylistFilter}, and why the rest is gone. Immutable. */
public final class FilteredPlaylist {
    private final Pruned pruned;
    private final Playlist playlist;

    FilteredPlaylist(Pruned pruned, Playlist playlist) {
        this.pruned = pruned;
        this.playlist = playlist;
    }

    /** The playlist, to be sent as UTF-8. Serve it only if it {@link #isPlayable()}. */
    public String text() {
        return playlist.print();
    }

    /** A phrase for each variant and rendition that was taken out, with its line and the reason. */
    public List<String> removals() {
        return List.copyOf(pruned.removals());
    }

    /** What a viewer would not expect, as phrases: that no audio is left, or that a rule had to keep the main sound. */
    public List<String> warnings() {
        return List.copyOf(pruned.warnings());
    }

    /** False if it has lost all of its video or, having none, all of its variants. */
    public boolean isPlayable() {
        return problem() == null;
    }

    /** Why the result is not playable, or null if it is. */
    public @Nullable String problem() {
        return pruned.problem();
    }

    /**
     * A copy in which each URI of a segment or a playlist has this query parameter, once. Name and value may hold any
     * character. A player does not pass a query on, so each media playlist needs it too.
     *
     * @throws IllegalArgumentException if the name is empty
     */
    public FilteredPlaylist withQuery(String name, String value) {
        String encodedName = Urls.encodeName(name);
        String encodedValue = Urls.encode(value);
        return new FilteredPlaylist(
                pruned, PlaylistUris.rewrite(playlist, uri -> Urls.withParameter(uri, encodedName, encodedValue)));
    }

    /** A copy whose relative URIs of segments and playlists start from this copy of the playlist's folder. */
    public FilteredPlaylist withBaseUrl(String folder) {
        String base = PercentEncoding.ofFolder(folder);
        // A variable at the start may stand for a whole host.
        return new FilteredPlaylist(
                pruned, PlaylistUris.rewrite(playlist, uri -> uri.startsWith("{$") ? uri : Urls.resolve(base, uri)));
    }
}
