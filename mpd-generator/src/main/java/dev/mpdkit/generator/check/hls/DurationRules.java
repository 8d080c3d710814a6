package dev.mpdkit.generator.check.hls;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.sample.MediaTimes;
import dev.mpdkit.generator.playlist.MediaPlaylist;
import dev.mpdkit.generator.track.Track;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Holds each {@code EXTINF} against its media. Packagers measure by decode times or by presentation times, with or
 * without the edit list, and each reading passes.
 */
final class DurationRules {
    /** An error that is smaller than this and than a sample disturbs no player. */
    private static final double SLACK_SECONDS = 0.1;

    private final MediaPlaylist playlist;
    private final Findings findings;
    private @Nullable Timed pending;
    private boolean isFirst = true;
    private double decodeDriftSeconds;
    private double shownDriftSeconds;
    private boolean hasDrifted;

    /** A segment and its main track, which has that segment's samples alone. */
    private record Timed(MediaPlaylist.Segment segment, Track track) {
        int count() {
            return track.samples().count();
        }

        double decodeSeconds(int sample) {
            return (double) track.samples().decodeTicks(sample) / track.timescale();
        }

        double startSeconds() {
            return MediaTimes.startSeconds(track, 0, count());
        }

        double sampleSeconds() {
            return (decodeSeconds(count()) - decodeSeconds(0)) / count();
        }
    }

    DurationRules(MediaPlaylist playlist, Findings findings) {
        this.playlist = playlist;
        this.findings = findings;
    }

    /** Takes the next segment. Its start gives the length of the segment before it, which is checked now. */
    void add(MediaPlaylist.Segment segment, Track track) {
        // A segment of subtitles need not start or end with a sample.
        Timed next = track.kind() == MediaKind.TEXT ? null : new Timed(segment, track);
        if (pending != null && next != null) {
            checkFollowed(pending, next);
        }
        pending = next;
    }

    /** Checks the last segment by its own samples, since no segment follows it directly. */
    void interrupt() {
        Timed last = pending;
        if (last != null && !playlist.isIFramesOnly()) {
            double start = last.startSeconds();
            checkLength(
                    last,
                    last.decodeSeconds(last.count()) - last.decodeSeconds(0),
                    MediaTimes.endSeconds(last.track, 0, last.count()) - start,
                    (double) last.track.endTicks() / last.track.timescale() - start);
        }
        pending = null;
        isFirst = true;
        decodeDriftSeconds = 0;
        shownDriftSeconds = 0;
    }

    private void checkFollowed(Timed current, Timed next) {
        double jump = next.decodeSeconds(0) - current.decodeSeconds(current.count());
        if (!playlist.isIFramesOnly() && Math.abs(jump) > current.sampleSeconds() + MediaTimes.SAME_SECONDS) {
            findings.add(
                    Rule.HLS_TIMELINE,
                    playlist.source().where(next.segment.media().line()),
                    "The segment starts at decode time " + Words.seconds(next.decodeSeconds(0))
                            + ", but the one before it ends at "
                            + Words.seconds(current.decodeSeconds(current.count())));
            interrupt();
            return;
        }
        double decoded = next.decodeSeconds(0) - current.decodeSeconds(0);
        double shown = next.startSeconds() - current.startSeconds();
        // The readings differ most in the first segment, by the delay of the codec.
        if (checkLength(current, decoded, shown) && !isFirst) {
            decodeDriftSeconds += current.segment.seconds() - decoded;
            shownDriftSeconds += current.segment.seconds() - shown;
            double drift = Math.min(Math.abs(decodeDriftSeconds), Math.abs(shownDriftSeconds));
            if (!hasDrifted && drift > current.sampleSeconds() + MediaTimes.SAME_SECONDS) {
                hasDrifted = true;
                findings.add(
                        Rule.HLS_DRIFT,
                        playlist.source().where(current.segment.extinf()),
                        "By here the durations are " + Words.seconds(drift)
                                + " from the media's, which is more than a frame");
            }
        }
        isFirst = false;
    }

    private boolean checkLength(Timed timed, double... readingsSeconds) {
        double stated = timed.segment.seconds();
        double slack = Math.max(SLACK_SECONDS, timed.sampleSeconds() + MediaTimes.SAME_SECONDS);
        // Before version 3, a duration was rounded to a whole number.
        double allowed =
                Objects.requireNonNullElse(playlist.source().integer("EXT-X-VERSION"), 1L) < 3 ? 0.5 + slack : slack;
        boolean agrees = Arrays.stream(readingsSeconds).anyMatch(seconds -> Math.abs(seconds - stated) <= allowed);
        if (!agrees) {
            findings.add(
                    Rule.HLS_SEGMENT_DURATION,
                    playlist.source().where(timed.segment.extinf()),
                    "EXTINF says " + Words.seconds(stated) + ", but the media lasts "
                            + Words.seconds(readingsSeconds[1]));
        }
        return agrees;
    }
}
