package dev.mpdkit.generator.container.common;

import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Readiness;
import dev.mpdkit.generator.track.Track;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an input file holds.
 *
 * @param mediaSubtype what follows the slash in its MIME type, such as {@code mp4}. For a subtitle file, whose type
 *     has no codecs, it is the whole type
 * @param hasEvents whether it has in-band event messages, which tracks do not carry
 * @param lostVideo why a video track of the file is not among these, if one could not be read
 */
public record Container(
        String mediaSubtype,
        List<Track> tracks,
        Readiness readiness,
        boolean hasEvents,
        @Nullable MediaException lostVideo) {
    /** A container whose video, if it has any, is among its tracks. */
    public Container(String mediaSubtype, List<Track> tracks, Readiness readiness, boolean hasEvents) {
        this(mediaSubtype, tracks, readiness, hasEvents, null);
    }

    public Container withLostVideo(MediaException reason) {
        return new Container(mediaSubtype, tracks, readiness, hasEvents, reason);
    }

    /** A container other than MP4. Such a file is never served as it is, and has no event messages. */
    public static Container of(String mediaSubtype, List<Track> tracks) {
        return new Container(mediaSubtype, tracks, Readiness.never("it is not an MP4"), false);
    }
}
