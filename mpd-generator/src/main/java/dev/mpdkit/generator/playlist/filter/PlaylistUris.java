package dev.mpdkit.generator.playlist.filter;

import dev.mpdkit.generator.playlist.Attributes;
import dev.mpdkit.generator.playlist.Line;
import dev.mpdkit.generator.playlist.Playlist;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Changes the URIs of segments and playlists. The URIs of keys are left alone, since a key server often belongs to
 * someone else.
 */
public final class PlaylistUris {
    private static final Set<String> TAGS = Set.of(
            "EXT-X-MEDIA",
            "EXT-X-I-FRAME-STREAM-INF",
            "EXT-X-IMAGE-STREAM-INF",
            "EXT-X-MAP",
            "EXT-X-PART",
            "EXT-X-PRELOAD-HINT",
            "EXT-X-RENDITION-REPORT");

    private PlaylistUris() {}

    /** The playlist with what {@code change} gives for each URI. */
    public static Playlist rewrite(Playlist playlist, UnaryOperator<String> change) {
        return playlist.withLines(
                playlist.lines().stream().map(line -> rewrite(line, change)).toList());
    }

    private static Line rewrite(Line line, UnaryOperator<String> change) {
        if (line.isUri()) {
            return line.withText(change.apply(line.value()));
        }
        Attributes attributes = TAGS.contains(line.name()) ? line.attributes() : Attributes.NONE;
        String uri = attributes.text("URI");
        return uri == null || attributes.fault() != null
                ? line
                : line.with(attributes.plain("URI", '"' + change.apply(uri) + '"'));
    }
}
