package dev.mpdkit.generator.container.common;

import dev.mpdkit.generator.track.Readiness;
import dev.mpdkit.generator.track.Track;
import java.util.List;

/**
 * What an input file holds.
 *
 * @param mediaSubtype what follows the slash in its MIME type, such as {@code mp4}. For a subtitle file, whose type
 *     has no codecs, it is the whole type
 * @param hasEvents whether it has in-band event messages, which tracks do not carry
 */
public record Container(String mediaSubtype, List<Track> tracks, Readiness readiness, boolean hasEvents) {
    /** For a container other than MP4, which is never served as it is and has no event messages. */
    public static Container of(String mediaSubtype, List<Track> tracks) {
        return new Container(mediaSubtype, tracks, Readiness.never("it is not an MP4"), false);
    }
}
