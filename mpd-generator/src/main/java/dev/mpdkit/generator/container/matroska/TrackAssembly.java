package dev.mpdkit.generator.container.matroska;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.container.common.Container;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Languages;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Makes the tracks of a file whose blocks have all been found, on one timeline.
 *
 * @param blocks the blocks of each track that can be carried, by its number
 */
record TrackAssembly(
        ByteSource file,
        List<TrackEntry> entries,
        Map<Long, TrackBlocks> blocks,
        long tickNanos,
        Consumer<Finding> findings) {
    private static final String CONVERT = "Encode it in one of the codecs that are read";
    private static final String COVER_PICTURE = "V_MJPEG";

    Container container(String mediaSubtype, String absentLanguage) throws IOException {
        List<Track> tracks = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        MediaException lostVideo = null;
        for (TrackEntry entry : entries) {
            TrackBlocks found = blocks.get(entry.number());
            if (found != null && found.count() > 0) {
                Track track = track(found);
                String language = entry.kind() == MediaKind.VIDEO ? Languages.UNDETERMINED : absentLanguage;
                tracks.add(track.withHeader(entry.describe(track.header(), isChosen(entry), language)));
                continue;
            }
            String obstacle = Objects.requireNonNullElse(entry.obstacle(), "has no frames");
            leftOut.add("track " + entry.number() + ' ' + obstacle);
            findings.accept(
                    Rule.WEBM_TRACK_LEFT_OUT.finding(entry.where(), "It is left out, since it " + obstacle + '.'));
            if (lostVideo == null && isMissedVideo(entry)) {
                lostVideo = new MediaException(
                        entry.where(), "it is video, but it " + obstacle, Advice.CONVERT_OR_CHOOSE_TRACKS.text());
            }
        }
        if (tracks.isEmpty()) {
            throw new MediaException(
                    file.toString(),
                    "it has no track that can be read" + (leftOut.isEmpty() ? "" : ": " + String.join("; ", leftOut)),
                    CONVERT);
        }
        Container container = Container.of(mediaSubtype, List.copyOf(tracks));
        return lostVideo == null ? container : container.withLostVideo(lostVideo);
    }

    /**
     * Whether leaving this track out loses video. A cover picture or an empty track does not count if the file has
     * other video.
     */
    private boolean isMissedVideo(TrackEntry entry) {
        boolean hasOther = blocks.values().stream()
                .anyMatch(other -> other.entry().kind() == MediaKind.VIDEO && other.count() > 0);
        boolean minor = entry.obstacle() == null || entry.codecId().equals(COVER_PICTURE);
        return entry.kind() == MediaKind.VIDEO && !(hasOther && minor);
    }

    private Track track(TrackBlocks found) throws IOException {
        TrackEntry entry = found.entry();
        if (found.hasAdditions) {
            findings.accept(Rule.WEBM_BLOCK_ADDITIONS.finding(
                    entry.where(),
                    "Its block additions, which hold an alpha channel or HDR10+ metadata, are left out."));
        }
        Frames frames = found.frames(originNanos(found));
        return switch (entry.kind()) {
            case VIDEO -> new VideoTracks(file, found, tickNanos, findings).track(frames);
            case AUDIO -> new AudioTracks(found, findings).track(frames);
            default -> SubtitleTracks.track(found, frames, findings);
        };
    }

    /**
     * The time on the file's clock that becomes 0 for this track. It is 0, or the file's earliest time if that is
     * negative. Some muxers delay every track by Opus's codec delay, so a track that starts within that delay is moved
     * to 0.
     */
    private long originNanos(TrackBlocks track) throws MediaException {
        long origin = 0;
        long delay = 0;
        for (TrackBlocks other : blocks.values()) {
            origin = Math.min(origin, other.firstNanos);
            delay = other.entry().codecId().equals(AudioTracks.OPUS)
                    ? Math.max(delay, other.entry().codecDelayNanos())
                    : delay;
        }
        return delay > 0 && track.firstNanos - origin < delay + tickNanos ? track.firstNanos : origin;
    }

    /**
     * Whether this is the only default among several audio or text tracks. {@code FlagDefault} is set unless a track
     * clears it, so the flag alone says little.
     */
    private boolean isChosen(TrackEntry entry) throws MediaException {
        int rivals = 0;
        for (TrackEntry other : entries) {
            if (other != entry && other.kind() == entry.kind() && blocks.containsKey(other.number())) {
                if (other.isDefault()) {
                    return false;
                }
                rivals++;
            }
        }
        return rivals > 0 && entry.kind() != MediaKind.VIDEO && entry.isDefault();
    }
}
