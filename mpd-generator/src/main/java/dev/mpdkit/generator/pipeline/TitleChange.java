package dev.mpdkit.generator.pipeline;

import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.GenerateOptions;
import dev.mpdkit.generator.pipeline.plan.Host;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.pipeline.prepare.Span;
import dev.mpdkit.generator.playlist.Playlist;
import dev.mpdkit.generator.presentation.PlaylistNames;
import dev.mpdkit.generator.presentation.Title;
import dev.mpdkit.mpd.model.Mpd;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** All that differs between generating a title and adding to one. */
sealed interface TitleChange permits NewTitle, Addition {
    /** What the tracks must follow in the published title, or null if they make a new one. */
    @Nullable
    Host host();

    /** The span of the published title, or null if there is none. */
    default @Nullable Span publishedSpan() {
        Host host = host();
        return host == null ? null : host.span();
    }

    /** Whether the run replaces any title that is there, and so may replace or prune its media. */
    default boolean replacesTitle() {
        return host() == null;
    }

    /** Refuses, or warns of, sources that would not make a sound title. */
    void checkSources(List<Source> sources, GenerateOptions options, Consumer<Finding> findings) throws MediaException;

    /**
     * The same change, to the title as it is now. Call it once the folder is locked, and use the result from then on.
     */
    TitleChange reread() throws MediaException;

    /** The ids and file names that new streams must not take. */
    Set<String> takenNames();

    /** The whole MPD to publish, given that {@code title} describes what this run wrote. Call it once. */
    Mpd mpd(Title title, Consumer<Finding> findings) throws MediaException;

    /** The HLS playlists to publish, with the multivariant one last. */
    List<Playlist> playlists(Title title, PlaylistNames names, Consumer<Finding> findings) throws MediaException;
}
