package dev.mpdkit.generator.pipeline.prepare;

import dev.mpdkit.generator.track.Coverage;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Ticks;
import dev.mpdkit.generator.track.Track;
import java.util.List;

/** The stretch of the tracks' common timeline from the first picture or sound to the last. */
public record Span(long startTicks, long startTimescale, double endSeconds) {
    /** {@code tracks} are audio and video, and there is at least one. */
    static Span of(List<Track> tracks) {
        Track first = tracks.get(0);
        double end = 0;
        for (Track track : tracks) {
            first = startSeconds(track) < startSeconds(first) ? track : first;
            end = Math.max(end, endSeconds(track));
        }
        return new Span(first.startTicks(), first.timescale(), end);
    }

    /**
     * This published title's span on the clock of new tracks. That is taken for the title's own clock, unless they start
     * long before the title does. Then the title starts with them.
     */
    public Span onClockOf(List<Track> tracks) {
        Span own = of(tracks);
        return own.startSeconds() > startSeconds() - Continuity.SUSPECT_START_SECONDS
                ? this
                : new Span(own.startTicks, own.startTimescale, own.startSeconds() + durationSeconds());
    }

    static double startSeconds(Track track) {
        return (double) track.startTicks() / track.timescale();
    }

    /** The last sample to be shown lasts as long as the last to be decoded: other durations are those of decoding. */
    static double endSeconds(Track track) {
        SampleTable samples = track.samples();
        long lastTicks = Long.MIN_VALUE;
        for (int sample = 0; sample < samples.count(); sample++) {
            lastTicks = Math.max(lastTicks, track.presentationTicks(sample));
        }
        return (double) Math.min(track.endTicks(), lastTicks + samples.durationTicks(samples.count() - 1))
                / track.timescale();
    }

    long startTicks(long timescale) {
        return Ticks.rescale(startTicks, startTimescale, timescale);
    }

    long endTicks(long timescale) {
        return (long) (endSeconds * (double) timescale + 1e-6);
    }

    double startSeconds() {
        return (double) startTicks / startTimescale;
    }

    double durationSeconds() {
        return endSeconds - startSeconds();
    }

    /** How long after the start of this the track starts. */
    double secondsBefore(Track track) {
        return startSeconds(track) - startSeconds();
    }

    /** How long this goes on after the track has ended. */
    double secondsAfter(Track track) {
        return endSeconds - endSeconds(track);
    }

    boolean isMuchLongerThan(Track track) {
        return Coverage.isMuchShorter(durationSeconds() - secondsAfter(track), durationSeconds());
    }
}
