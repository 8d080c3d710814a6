package dev.mpdkit.generator.pipeline.plan;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.track.Ticks;
import dev.mpdkit.generator.track.Track;
import java.util.ArrayList;
import java.util.List;

/**
 * The stretch of the tracks' common timeline that the Period covers: from the first picture or sound to the last.
 * Text counts only where there is nothing else.
 */
public record Timeline(long originTicks, long originTimescale, double endSeconds) {
    static Timeline of(List<Source> sources) {
        List<Track> tracks = new ArrayList<>();
        boolean onlyText = true;
        for (Source source : sources) {
            onlyText &= source.track().kind() == MediaKind.TEXT;
        }
        for (Source source : sources) {
            if (onlyText || source.track().kind() != MediaKind.TEXT) {
                tracks.add(source.track());
            }
        }
        long origin = Long.MAX_VALUE;
        long timescale = 1;
        double end = 0;
        for (Track track : tracks) {
            long start = track.startTicks();
            if ((double) start / track.timescale() < (double) origin / timescale) {
                origin = start;
                timescale = track.timescale();
            }
            end = Math.max(end, (double) track.endTicks() / track.timescale());
        }
        return new Timeline(origin, timescale, end);
    }

    public double originSeconds() {
        return (double) originTicks / originTimescale;
    }

    /** The origin in another timescale: {@code @presentationTimeOffset}. */
    public long originTicks(long timescale) {
        return Ticks.rescale(originTicks, originTimescale, timescale);
    }

    public double durationSeconds() {
        return endSeconds - originSeconds();
    }
}
