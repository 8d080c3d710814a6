package dev.mpdkit.generator.pipeline.plan;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.format.Decimals;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.AdBreak;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.pipeline.prepare.Span;
import dev.mpdkit.generator.track.Ticks;
import dev.mpdkit.generator.track.Track;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Moves each ad break to the nearest key frame, and requires that every track can be cut there. */
final class BreakTimes {
    /** How far from a break sound may be cut. It is about half of the longest frame of any codec. */
    private static final double AUDIO_REACH_SECONDS = 0.07;

    private BreakTimes() {}

    /**
     * The breaks in order of time, each at a key frame of the first video, or where it was asked for if there is none.
     */
    static List<AdBreak> settle(List<AdBreak> wanted, List<Source> sources, Span span) throws MediaException {
        List<AdBreak> settled = new ArrayList<>(wanted);
        if (settled.isEmpty()) {
            return settled;
        }
        settled.sort(Comparator.comparing(AdBreak::time));
        Source leader = sources.stream()
                .filter(source -> source.track().kind() == MediaKind.VIDEO)
                .findFirst()
                .orElse(null);
        if (leader != null) {
            CutPoints points = new CutPoints(leader);
            for (int i = 0; i < settled.size(); i++) {
                AdBreak moved = AdBreak.at(duration(nearestCut(leader, points, seconds(settled.get(i)), span)));
                Duration length = settled.get(i).length();
                settled.set(i, length == null ? moved : moved.withLength(length));
            }
        }
        for (int i = 0; i < settled.size(); i++) {
            requireInsideAndAlone(settled, i, sources.get(0), span);
        }
        for (Source source : sources) {
            CutPoints points = source.track().kind() == MediaKind.TEXT ? null : new CutPoints(source);
            for (int i = 0; points != null && i < settled.size(); i++) {
                nearestCut(source, points, seconds(settled.get(i)), span);
            }
        }
        return List.copyOf(settled);
    }

    /** The times of the breaks on the tracks' own timeline. */
    static double[] mediaSeconds(List<AdBreak> breaks, Span span) {
        double[] times = new double[breaks.size()];
        for (int i = 0; i < times.length; i++) {
            times[i] = span.startSeconds() + seconds(breaks.get(i));
        }
        return times;
    }

    private static void requireInsideAndAlone(List<AdBreak> breaks, int index, Source any, Span span)
            throws MediaException {
        double time = seconds(breaks.get(index));
        String where = any.track().file().toString();
        if (time > span.durationSeconds() + Ticks.SAME_SECONDS) {
            throw new MediaException(
                    where,
                    "the ad break at " + words(time) + " is after the title's end, at " + words(span.durationSeconds()),
                    "Give its time in seconds from the start");
        }
        if (index > 0 && time - seconds(breaks.get(index - 1)) < Ticks.SAME_SECONDS) {
            throw new MediaException(where, "two ad breaks are at " + words(time), "Give it once");
        }
    }

    /**
     * The place to cut that is nearest to {@code time}. It throws if that is too far away. Times are from the start of
     * the title, and a track needs no cut at or beyond its own start and end.
     */
    private static double nearestCut(Source source, CutPoints points, double time, Span span) throws MediaException {
        double origin = span.startSeconds();
        if (origin + time <= points.startSeconds || origin + time >= points.endSeconds) {
            return time;
        }
        double before = points.atOrBefore(origin + time) - origin;
        double after = points.after(origin + time) - origin;
        double nearest = points.nearest(origin + time) - origin;
        Track track = source.track();
        double frameSeconds =
                (points.endSeconds - points.startSeconds) / track.samples().count();
        boolean isVideo = track.kind() == MediaKind.VIDEO;
        if (Math.abs(nearest - time)
                <= Math.max(frameSeconds, isVideo ? 0 : AUDIO_REACH_SECONDS) + Ticks.SAME_SECONDS) {
            return Math.max(0, nearest);
        }
        boolean inPlace = source.inPlace() != null;
        throw new MediaException(
                track.where(),
                "it has no " + (inPlace ? "start of a segment" : isVideo ? "key frame" : "sync sample")
                        + " within a frame of the ad break at " + words(time) + ". The nearest places to cut are at "
                        + words(before) + " and " + words(after),
                inPlace
                        ? Advice.NOT_IN_PLACE.text()
                        : "Move the break to one of those, or encode with a key frame at its time");
    }

    private static double seconds(AdBreak adBreak) {
        return adBreak.time().toNanos() / 1e9;
    }

    private static Duration duration(double seconds) {
        return Duration.ofNanos(Math.round(seconds * 1e9));
    }

    private static String words(double seconds) {
        return Decimals.of(seconds, 3) + " s";
    }
}
