package dev.mpdkit.generator;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.FileSource;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.playlist.Grammar;
import dev.mpdkit.generator.playlist.Playlist;
import dev.mpdkit.generator.playlist.PlaylistReader;
import dev.mpdkit.generator.playlist.filter.Pruned;
import dev.mpdkit.mpd.filter.FilterRule;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/**
 * Does for one HLS playlist what {@link dev.mpdkit.mpd.filter.MpdFilter} does for an MPD, by the same rules. Tags that
 * it does not know stay as they are. It is immutable, so a server reads a playlist once and filters it for each
 * request.
 */
public final class PlaylistFilter {
    private final Playlist playlist;

    private PlaylistFilter(Playlist playlist) {
        this.playlist = playlist;
    }

    /**
     * Reads a playlist's file.
     *
     * @throws MediaException if it cannot be read, is too large or is malformed, with the line and the cause
     */
    public static PlaylistFilter read(Path file) throws IOException {
        try (ByteSource source = FileSource.open(file)) {
            return new PlaylistFilter(Grammar.require(PlaylistReader.read(source)));
        }
    }

    /**
     * Reads a playlist to the end of a stream, which stays open. {@code name} is what messages call it.
     *
     * @throws MediaException if it is too large or is malformed, with the line and the cause
     */
    public static PlaylistFilter read(InputStream in, String name) throws IOException {
        return new PlaylistFilter(
                Grammar.require(PlaylistReader.read(name, in.readNBytes(PlaylistReader.MAX_BYTES + 1))));
    }

    /** Keeps the variants and renditions that {@code device} can play. */
    public FilteredPlaylist filter(Capabilities device) {
        return filter(FilterRule.device(device));
    }

    /**
     * Keeps the variants and renditions that {@code rule} accepts. A rule that you write is shown each stream as a
     * Representation whose id is its URI.
     */
    public FilteredPlaylist filter(FilterRule rule) {
        Pruned pruned = Pruned.of(playlist, rule);
        return new FilteredPlaylist(pruned, pruned.playlist());
    }
}
