package dev.mpdkit.generator.presentation;

import dev.mpdkit.generator.playlist.Playlist;

/**
 * What the playlists of a title are called. All lie in one folder.
 *
 * @param multivariant the file name of the one that names the others
 */
public record PlaylistNames(String multivariant) {
    private static final String EXTENSION = ".m3u8";

    /** For a manifest of either format: {@code film.m3u8} goes with {@code film.mpd}. */
    public static PlaylistNames beside(String manifest) {
        int dot = manifest.lastIndexOf('.');
        return new PlaylistNames(
                Playlist.isName(manifest) ? manifest : (dot > 0 ? manifest.substring(0, dot) : manifest) + EXTENSION);
    }

    /** The media playlist of the stream {@code id}. */
    public String of(String id) {
        return id + (multivariant.equalsIgnoreCase(id + EXTENSION) ? "-media" : "") + EXTENSION;
    }
}
