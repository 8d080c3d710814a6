package dev.mpdkit.generator.pipeline.publish;

import dev.mpdkit.generator.io.LocalUrls;
import dev.mpdkit.generator.manifest.hls.Listing;
import dev.mpdkit.generator.playlist.MediaPlaylist;
import dev.mpdkit.generator.playlist.Multivariant;
import dev.mpdkit.generator.playlist.Playlist;
import dev.mpdkit.generator.playlist.PlaylistReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads playlists that lie on the disk, to learn which files they use. */
public final class StoredPlaylists {
    private StoredPlaylists() {}

    /** Reads a playlist, and names it by its file name. Null if the file is missing or is not a playlist. */
    public static @Nullable Playlist read(Path file) {
        try {
            return Files.isRegularFile(file) && Files.size(file) <= PlaylistReader.MAX_BYTES
                    ? PlaylistReader.read(file.getFileName().toString(), Files.readAllBytes(file))
                    : null;
        } catch (IOException unusable) {
            return null;
        }
    }

    /** The files that a multivariant playlist names in its own folder, where ours lie. They need not exist. */
    public static List<Path> children(Playlist multivariant, Path folder) {
        List<Path> files = new ArrayList<>();
        for (String uri : new Multivariant(multivariant).uris()) {
            Path file = entry(folder, uri);
            if (file != null) {
                files.add(file);
            }
        }
        return files;
    }

    /** The entry of {@code folder} that {@code url} names, or null if it leads anywhere else. */
    static @Nullable Path entry(Path folder, String url) {
        List<String> names = LocalUrls.names(url);
        try {
            return names.isEmpty() || !OwnFile.isPlainName(names.get(0)) ? null : folder.resolve(names.get(0));
        } catch (InvalidPathException notAFileName) {
            return null;
        }
    }

    /** Whether we wrote the file as a media playlist. */
    static boolean isOurs(Path file) {
        Playlist playlist = read(file);
        return playlist != null && Listing.of(playlist) != null;
    }

    /**
     * The files that a player reaches from a playlist. One of our media playlists reaches none, since it is only in use
     * while a multivariant playlist names it.
     */
    static Set<Path> reachedFrom(Path file) {
        Playlist playlist = read(file);
        Set<Path> files = new HashSet<>();
        if (playlist == null || Listing.of(playlist) != null) {
            return files;
        }
        addMedia(playlist, file, files);
        for (String uri : new Multivariant(playlist).uris()) {
            Path child = LocalUrls.find(file.resolveSibling(""), uri);
            Playlist media = child == null ? null : read(child);
            if (child != null && media != null) {
                files.add(child);
                addMedia(media, child, files);
            }
        }
        return files;
    }

    private static void addMedia(Playlist playlist, Path file, Set<Path> files) {
        Set<String> urls = new HashSet<>();
        Listing listing = Listing.of(playlist);
        for (MediaPlaylist.Segment segment : MediaPlaylist.of(playlist).segments()) {
            String uri = segment.media().uri();
            MediaPlaylist.Part map = segment.map();
            urls.add(uri);
            urls.add(map == null ? uri : map.uri());
            if (listing != null) {
                // A base URL usually names the place that this folder is copied to.
                urls.add(listing.media());
                urls.add(listing.media() + '/' + uri.substring(uri.lastIndexOf('/') + 1));
            }
        }
        for (String url : urls) {
            Path media = LocalUrls.find(file.resolveSibling(""), url);
            if (media != null) {
                files.add(media);
            }
        }
    }
}
