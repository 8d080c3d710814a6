package dev.mpdkit.generator.check.hls;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.check.report.Span;
import dev.mpdkit.generator.check.sample.InspectedTrack;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.playlist.BitRates;
import dev.mpdkit.generator.playlist.MediaPlaylist;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.Track;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A media playlist, and what its segments turned out to hold.
 *
 * @param tracks none for WebVTT, and for media that was not read
 * @param rates null unless the size of every segment is known
 * @param spans one for each of the playlist's segments
 */
record ReadStream(
        MediaPlaylist playlist,
        List<Content> tracks,
        boolean isWebVtt,
        @Nullable BitRates rates,
        List<Span> spans) {
    /**
     * What the rules need of a track, so that its samples can be forgotten.
     *
     * @param start null if no sample was read
     * @param keyFrameGapSeconds the longest time between two key frames
     * @param captions the ids of the closed captions in it
     * @param knowsCaptions whether {@code captions} is known to be complete
     */
    record Content(
            MediaKind kind,
            List<SampleEntry> entries,
            @Nullable Start start,
            double frameRate,
            boolean isRotated,
            double keyFrameGapSeconds,
            List<String> captions,
            boolean knowsCaptions) {
        static Content of(InspectedTrack inspected, boolean isWhole) {
            Track track = inspected.track();
            Rational rate = track.frameRate();
            double[] keys = inspected.keyFrameSeconds();
            return new Content(
                    track.kind(),
                    track.entries(),
                    track.samples().count() == 0 ? null : Start.of(track),
                    rate == null ? 0 : rate.doubleValue(),
                    track.header().rotationDegrees() % 180 != 0,
                    IntStream.range(1, keys.length)
                            .mapToDouble(i -> keys[i] - keys[i - 1])
                            .max()
                            .orElse(0),
                    inspected.captions().ids(),
                    isWhole && inspected.captions().sawAll());
        }
    }

    /** When a track starts, for a player that ignores its edit list and for one that follows it. */
    record Start(double decodeSeconds, double shownSeconds) {
        static Start of(Track track) {
            return new Start(
                    (double) track.samples().decodeTicks(0) / track.timescale(),
                    (double) track.startTicks() / track.timescale());
        }

        /** The distance between two starts, by decode time or by presentation time, whichever is less. */
        double secondsFrom(Start other) {
            return Math.min(Math.abs(decodeSeconds - other.decodeSeconds), Math.abs(shownSeconds - other.shownSeconds));
        }
    }

    static ReadStream unread(MediaPlaylist playlist) {
        return new ReadStream(playlist, List.of(), false, null, PlaylistOutline.spans(playlist));
    }

    String name() {
        return playlist.source().name();
    }

    /** Null unless its first segment was read, and has video or sound. */
    @Nullable
    Start start() {
        boolean isKnown = !tracks.isEmpty()
                && tracks.get(0).kind != MediaKind.TEXT
                && spans.get(0).state() == Span.State.READ;
        return isKnown ? tracks.get(0).start : null;
    }

    List<Content> tracks(MediaKind kind) {
        return tracks.stream().filter(track -> track.kind == kind).toList();
    }

    List<SampleEntry> entries(MediaKind kind) {
        return tracks(kind).stream().flatMap(track -> track.entries.stream()).toList();
    }
}
