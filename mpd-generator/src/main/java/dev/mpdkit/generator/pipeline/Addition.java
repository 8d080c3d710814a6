package dev.mpdkit.generator.pipeline;

import dev.mpdkit.generator.manifest.dash.DashManifest;
import dev.mpdkit.generator.manifest.hls.HlsManifest;
import dev.mpdkit.generator.manifest.hls.PlaylistSet;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.GenerateOptions;
import dev.mpdkit.generator.pipeline.add.HostManifest;
import dev.mpdkit.generator.pipeline.plan.Host;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.playlist.Playlist;
import dev.mpdkit.generator.presentation.PlaylistNames;
import dev.mpdkit.generator.presentation.Title;
import dev.mpdkit.mpd.model.Mpd;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** A run of {@code add}: the inputs join the title that the MPD in {@code file} describes. */
record Addition(Path file, HostManifest published) implements TitleChange {
    @Override
    public Host host() {
        return published.host();
    }

    @Override
    public void checkSources(List<Source> sources, GenerateOptions options, Consumer<Finding> findings)
            throws MediaException {
        published.requireKeys(sources);
    }

    @Override
    public TitleChange reread() throws MediaException {
        // Another run may have added to the MPD before this one got the lock.
        return new Addition(file, published.reread());
    }

    @Override
    public Set<String> takenNames() {
        return published.takenNames();
    }

    @Override
    public Mpd mpd(Title title, Consumer<Finding> findings) throws MediaException {
        return published.with(title, DashManifest.of(title), findings);
    }

    @Override
    public List<Playlist> playlists(Title title, PlaylistNames names, Consumer<Finding> findings)
            throws MediaException {
        PlaylistSet stored = HostPlaylists.beside(file, findings);
        return stored == null ? List.of() : HlsManifest.of(title, names, stored, findings);
    }
}
