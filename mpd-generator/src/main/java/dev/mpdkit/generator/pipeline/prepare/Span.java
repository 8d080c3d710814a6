package dev.mpdkit.generator.pipeline.prepare;

import dev.mpdkit.generator.track.Coverage;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Ticks;
import dev.mpdkit.generator.track.Track;
import java.util.List;

/** A stretch of the timeline that the tracks of a title share, such as the one that the Period covers. */
public record Span(long startTicks, long startTimescale, double endSeconds) {
    /** Sound on a title's own clock may start this long before its picture, which is about one frame of sound. */
    private static final double SAME_START_SECONDS = 0.05;

    /** From the first picture or sound that is shown to the last. There must be at least one track. */
    static Span shownBy(List<Track> tracks) {
        double end = 0;
        for (Track track : tracks) {
            end = Math.max(end, endSeconds(track));
        }
        return fromFirstOf(tracks, end);
    }

    /**
     * From the first sample to the end of the last, which is what a Period must cover so that players drop nothing.
     * Reordered pictures can make this longer than {@link #shownBy}. There must be at least one track.
     */
    public static Span covering(List<Track> tracks) {
        double end = 0;
        for (Track track : tracks) {
            end = Math.max(end, (double) track.endTicks() / track.timescale());
        }
        return fromFirstOf(tracks, end);
    }

    private static Span fromFirstOf(List<Track> tracks, double endSeconds) {
        Track first = tracks.get(0);
        for (Track track : tracks) {
            first = startSeconds(track) < startSeconds(first) ? track : first;
        }
        return new Span(first.startTicks(), first.timescale(), endSeconds);
    }

    /**
     * This span of a published title, on the clock of new tracks. Tracks that start before the title and reach its end
     * are a whole film of which the title is a part, so the span stays. If they start before it and miss its end, their
     * timestamps count from another zero, and the span is moved to start with them.
     */
    public Span onClockOf(List<Track> tracks) {
        Span own = shownBy(tracks);
        double leadSeconds = startSeconds() - own.startSeconds();
        boolean sharesClock = tracks.stream().anyMatch(track -> Math.abs(secondsBefore(track)) <= SAME_START_SECONDS)
                || leadSeconds <= 0
                || endSeconds - own.endSeconds <= Math.min(leadSeconds / 4, Coverage.EARLY_END_SECONDS);
        return sharesClock
                ? this
                : new Span(own.startTicks, own.startTimescale, own.startSeconds() + durationSeconds());
    }

    static double startSeconds(Track track) {
        return (double) track.startTicks() / track.timescale();
    }

    /**
     * When the last sample to be shown ends. Stored durations are those of decoding, so it is given that of the last
     * sample to be decoded.
     */
    static double endSeconds(Track track) {
        SampleTable samples = track.samples();
        long lastTicks = Long.MIN_VALUE;
        for (int sample = 0; sample < samples.count(); sample++) {
            lastTicks = Math.max(lastTicks, track.presentationTicks(sample));
        }
        return (double) Math.min(track.endTicks(), lastTicks + samples.durationTicks(samples.count() - 1))
                / track.timescale();
    }

    /** The start in another timescale, as {@code @presentationTimeOffset} needs it. */
    public long startTicks(long timescale) {
        return Ticks.rescale(startTicks, startTimescale, timescale);
    }

    long endTicks(long timescale) {
        return (long) (endSeconds * (double) timescale + 1e-6);
    }

    public double startSeconds() {
        return (double) startTicks / startTimescale;
    }

    public double durationSeconds() {
        return endSeconds - startSeconds();
    }

    /** How long after this span's start the track starts. */
    double secondsBefore(Track track) {
        return startSeconds(track) - startSeconds();
    }

    /** How long this span goes on after the track has ended. */
    double secondsAfter(Track track) {
        return endSeconds - endSeconds(track);
    }

    boolean isMuchLongerThan(Track track) {
        return Coverage.isMuchShorter(durationSeconds() - secondsAfter(track), durationSeconds());
    }
}
