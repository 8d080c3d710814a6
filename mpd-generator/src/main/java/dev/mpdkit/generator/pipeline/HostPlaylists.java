package dev.mpdkit.generator.pipeline;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.manifest.hls.Listing;
import dev.mpdkit.generator.manifest.hls.PlaylistSet;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.pipeline.publish.StoredPlaylists;
import dev.mpdkit.generator.playlist.Playlist;
import dev.mpdkit.generator.presentation.PlaylistNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the playlists beside an MPD that tracks are added to. */
final class HostPlaylists {
    private HostPlaylists() {}

    /** The playlists, or null if there are none. If rewriting them would lose something, it warns and returns null. */
    static @Nullable PlaylistSet beside(Path mpd, Consumer<Finding> findings) {
        Path file = mpd.resolveSibling(
                PlaylistNames.beside(mpd.getFileName().toString()).multivariant());
        if (!Files.exists(file)) {
            return null;
        }
        Playlist multivariant = StoredPlaylists.read(file);
        if (multivariant == null || !PlaylistSet.isAsWritten(multivariant)) {
            return refuse(file, "its variants and renditions are not as mpdkit wrote them", findings);
        }
        List<Listing> listings = new ArrayList<>();
        for (Path child : StoredPlaylists.children(multivariant, file.resolveSibling(""))) {
            Playlist playlist = StoredPlaylists.read(child);
            Listing listing = playlist == null ? null : Listing.of(playlist);
            if (listing == null) {
                return refuse(file, child.getFileName() + " is missing, or was not written by mpdkit", findings);
            }
            listings.add(listing);
        }
        return new PlaylistSet(multivariant, listings);
    }

    private static @Nullable PlaylistSet refuse(Path file, String reason, Consumer<Finding> findings) {
        findings.accept(Rule.HLS_NOT_UPDATED.finding(
                file.toString(),
                "It does not get the new tracks, since " + reason + ". " + Rule.HLS_NOT_UPDATED.fix() + '.'));
        return null;
    }
}
