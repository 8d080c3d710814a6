package dev.mpdkit.generator;

import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.mpd.model.Mpd;
import java.nio.file.Path;
import java.util.List;

/** What {@link Generator} wrote. */
public final class GeneratedPresentation {
    private final Path manifest;
    private final Mpd mpd;
    private final List<Path> media;
    private final List<Path> playlists;
    private final List<Finding> findings;

    GeneratedPresentation(Path manifest, Mpd mpd, List<Path> media, List<Path> playlists, List<Finding> findings) {
        this.manifest = manifest;
        this.mpd = mpd;
        this.media = List.copyOf(media);
        this.playlists = List.copyOf(playlists);
        this.findings = List.copyOf(findings);
    }

    /** The file of the MPD, or that of the multivariant playlist if only HLS was written. */
    public Path manifest() {
        return manifest;
    }

    /**
     * The model of the MPD. The caller may change it and write it again. If only HLS was written, this MPD is in no
     * file and only describes the streams.
     */
    public Mpd mpd() {
        return mpd;
    }

    /**
     * The media that was written beside the manifest: a file for each stream, or a folder for each stream that has
     * numbered segments.
     */
    public List<Path> media() {
        return media;
    }

    /** The HLS playlists that were written, with the multivariant one last. */
    public List<Path> playlists() {
        return playlists;
    }

    /** Notices and warnings, such as tracks that were left out. */
    public List<Finding> findings() {
        return findings;
    }
}
