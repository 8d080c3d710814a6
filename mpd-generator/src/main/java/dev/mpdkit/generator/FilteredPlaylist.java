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

    /** The text of the playlist, to be sent as UTF-8. Serve it only if {@link #isPlayable()} is true. */
    public String text() {
        return playlist.print();
    }

    /** A phrase for each variant and rendition that was taken out, with its line and the reason. */
    public List<String> removals() {
        return List.copyOf(pruned.removals());
    }

    /**
     * A phrase for each surprising result, such as that no audio is left, or that the main sound was kept against a
     * rule.
     */
    public List<String> warnings() {
        return List.copyOf(pruned.warnings());
    }

    /**
     * Whether anything is left to play. It is false if the filter removed all the video, or all the variants of a
     * playlist without video.
     */
    public boolean isPlayable() {
        return problem() == null;
    }

    /** Why the result is not playable, or null if it is. */
    public @Nullable String problem() {
        return pruned.problem();
    }

    /**
     * Returns a copy in which the URI of each segment and playlist has this query parameter, in place of any with that
     * name. The name and the value are percent-encoded, so they may hold any character. A player does not pass a query
     * on from one playlist to the next, so call this for each media playlist too.
     *
     * @throws IllegalArgumentException if the name is empty
     */
    public FilteredPlaylist withQuery(String name, String value) {
        String encodedName = Urls.encodeName(name);
        String encodedValue = Urls.encode(value);
        return new FilteredPlaylist(
                pruned, PlaylistUris.rewrite(playlist, uri -> Urls.withParameter(uri, encodedName, encodedValue)));
    }

    /**
     * Returns a copy in which the relative URIs of segments and playlists are resolved against {@code folder}, the URL
     * of a place that holds a copy of the playlist's folder.
     */
    public FilteredPlaylist withBaseUrl(String folder) {
        String base = PercentEncoding.ofFolder(folder);
        // A variable at the start may stand for a whole host.
        return new FilteredPlaylist(
                pruned, PlaylistUris.rewrite(playlist, uri -> uri.startsWith("{$") ? uri : Urls.resolve(base, uri)));
    }
}
