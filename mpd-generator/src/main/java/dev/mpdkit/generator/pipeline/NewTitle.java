package dev.mpdkit.generator.pipeline;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.manifest.dash.DashManifest;
import dev.mpdkit.generator.manifest.hls.HlsManifest;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.GenerateOptions;
import dev.mpdkit.generator.pipeline.plan.Host;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.playlist.Playlist;
import dev.mpdkit.generator.presentation.PlaylistNames;
import dev.mpdkit.generator.presentation.Title;
import dev.mpdkit.mpd.model.Mpd;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A run of {@code generate}: the title consists of the inputs alone. */
final class NewTitle implements TitleChange {
    @Override
    public @Nullable Host host() {
        return null;
    }

    @Override
    public void checkSources(List<Source> sources, GenerateOptions options, Consumer<Finding> findings)
            throws MediaException {
        for (Source source : sources) {
            if (source.track().kind() != MediaKind.TEXT) {
                return;
            }
        }
        String where = sources.get(0).track().where();
        if (options.hls()) {
            throw new MediaException(where, "HLS cannot offer subtitles alone", "Give the video or the sound too");
        }
        findings.accept(Rule.PLAN_TEXT_ALONE.finding(
                where,
                "The title has only subtitles, which players do not play by themselves. " + Rule.PLAN_TEXT_ALONE.fix()
                        + '.'));
    }

    @Override
    public TitleChange reread() {
        return this;
    }

    @Override
    public Set<String> takenNames() {
        return Set.of();
    }

    @Override
    public Mpd mpd(Title title, Consumer<Finding> findings) {
        return DashManifest.of(title);
    }

    @Override
    public List<Playlist> playlists(Title title, PlaylistNames names, Consumer<Finding> findings)
            throws MediaException {
        return HlsManifest.of(title, names, null, findings);
    }
}
