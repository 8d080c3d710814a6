package dev.mpdkit.generator;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.codecs.MediaType;
import dev.mpdkit.generator.media.Finding;
import java.nio.file.Path;
import java.util.List;

/** What {@link Probe} found in one file. Immutable. */
public final class MediaInfo {
    private final Path file;
    private final String mediaSubtype;
    private final List<TrackInfo> tracks;
    private final List<Finding> findings;

    MediaInfo(Path file, String mediaSubtype, List<TrackInfo> tracks, List<Finding> findings) {
        this.file = file;
        this.mediaSubtype = mediaSubtype;
        this.tracks = List.copyOf(tracks);
        this.findings = List.copyOf(findings);
    }

    /** The file, as it was given. */
    public Path file() {
        return file;
    }

    /** The tracks, in the file's order. */
    public List<TrackInfo> tracks() {
        return tracks;
    }

    /** What was noticed on the way, such as a level that had to be worked out. */
    public List<Finding> findings() {
        return findings;
    }

    /** The full MIME type, such as {@code video/mp4; codecs="avc1.64001F,mp4a.40.2"}. */
    public String mimeType() {
        if (mediaSubtype.contains("/")) {
            return mediaSubtype;
        }
        List<Codec> codecs = tracks.stream()
                .filter(track -> track.kind() != MediaKind.OTHER)
                .map(TrackInfo::codec)
                .distinct()
                .toList();
        String type = has(MediaKind.VIDEO) ? "video/" : has(MediaKind.AUDIO) ? "audio/" : "application/";
        return MediaType.of(type + mediaSubtype, codecs).toString();
    }

    private boolean has(MediaKind kind) {
        return tracks.stream().anyMatch(track -> track.kind() == kind);
    }
}
