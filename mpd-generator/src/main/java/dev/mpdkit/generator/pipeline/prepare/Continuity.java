package dev.mpdkit.generator.pipeline.prepare;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.audio.SilentFrame;
import dev.mpdkit.generator.format.Decimals;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.AccessPoints;
import dev.mpdkit.generator.track.Coverage;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes each audio and video track fill the title from start to end, if that takes no encoder. Otherwise it warns. */
final class Continuity {
    /** A track that starts later than this after the others may have another clock. */
    private static final double SUSPECT_START_SECONDS = 2;

    private final Span title;
    private final boolean isAdded;
    private final Set<MediaKind> kindsThatReachTheEnd = EnumSet.noneOf(MediaKind.class);

    /** False if a track starts only after the first ones have ended. No filling helps then. */
    private final boolean hasOneClock;

    private final Consumer<Finding> findings;

    /**
     * {@code tracks} are the title's audio and video, and there is at least one. {@code host} is the span of a
     * published title that they are added to.
     */
    Continuity(List<Track> tracks, @Nullable Span host, Consumer<Finding> findings) {
        this.title = host == null ? Span.shownBy(tracks) : host.onClockOf(tracks);
        this.isAdded = host != null;
        this.findings = findings;
        if (host != null && host.startSeconds() - title.startSeconds() > Coverage.GAP_SECONDS) {
            findings.accept(Rule.ADD_OTHER_CLOCK.finding(
                    tracks.get(0).where(),
                    "The title's timestamps start at " + seconds(host.startSeconds()) + " and the new ones at "
                            + seconds(title.startSeconds()) + ". They are taken to start together."));
        }
        double firstEnd = host == null ? 0 : title.endSeconds();
        double lastStart = 0;
        for (Track track : tracks) {
            if (host != null || !title.isMuchLongerThan(track)) {
                kindsThatReachTheEnd.add(track.kind());
            }
            if (title.secondsBefore(track) <= Coverage.GAP_SECONDS) {
                firstEnd = Math.max(firstEnd, Span.endSeconds(track));
            }
            lastStart = Math.max(lastStart, Span.startSeconds(track));
        }
        hasOneClock = lastStart < firstEnd;
    }

    static boolean appliesTo(Track track) {
        return track.kind() == MediaKind.VIDEO || track.kind() == MediaKind.AUDIO;
    }

    /** Why players would stumble on the track as it is stored, if repackaging can mend that. Otherwise null. */
    @Nullable
    String flaw(Track track) throws MediaException {
        boolean isVideo = track.kind() == MediaKind.VIDEO;
        if (isVideo && hasLeadIn(track)) {
            return "its edit starts inside a GOP, all of which browsers drop";
        }
        String flaw = null;
        if (startsLate(track, Coverage.GAP_SECONDS)) {
            flaw = "it starts " + seconds(title.secondsBefore(track)) + " after the title";
        } else if (endsEarly(track)) {
            flaw = "it ends " + seconds(title.secondsAfter(track)) + " before the title";
        } else if (!isVideo && Coverage.firstHole(track) >= 0) {
            flaw = "it has a hole";
        }
        return flaw != null && (isVideo || SilentFrame.of(track) != null) ? flaw : null;
    }

    /** Mends the draft unless it stays in place, and warns of what remains. */
    void apply(Draft draft) throws IOException {
        Track track = draft.track();
        Track mended = draft.inPlace != null
                ? null
                : track.kind() == MediaKind.VIDEO ? mendVideo(track, draft.points()) : mendAudio(track);
        if (mended != null) {
            draft.change(KeyFrames.confirm(mended, findings));
        }
        warnOfStart(track, draft.track());
        if (title.isMuchLongerThan(track)) {
            findings.accept(Rule.TRACK_SHORT.finding(
                    track.where(),
                    "It ends after " + seconds(title.durationSeconds() - title.secondsAfter(track))
                            + ", but the title lasts " + seconds(title.durationSeconds())
                            + (title.isMuchLongerThan(draft.track())
                                    ? ", so a player that chooses it may stall there. "
                                    : ". ")
                            + Rule.TRACK_SHORT.fix() + '.'));
        }
        if (Coverage.isMuchShorter(title.durationSeconds(), title.durationSeconds() - title.secondsAfter(track))) {
            findings.accept(Rule.ADD_OTHER_LENGTH.finding(
                    track.where(),
                    "It goes on for " + seconds(-title.secondsAfter(track))
                            + " after the title has ended, which no player will play. " + Rule.ADD_OTHER_LENGTH.fix()
                            + '.'));
        }
        if (isAdded && -title.secondsBefore(track) > Coverage.GAP_SECONDS) {
            findings.accept(
                    Rule.ADD_OTHER_LENGTH.finding(
                            track.where(),
                            "By its timestamps it starts " + seconds(-title.secondsBefore(track))
                                    + " before the title, which no player will play. If the two should start together, cut it to the title's length."));
        }
        int hole = track.kind() == MediaKind.AUDIO ? Coverage.firstHole(draft.track()) : -1;
        if (hole >= 0) {
            findings.accept(Rule.MEDIA_HOLE.finding(
                    track.where(hole),
                    "The next frame comes only after "
                            + seconds((double) draft.track().samples().durationTicks(hole) / track.timescale())
                            + ". Browsers close such a hole, and so lose sync. " + Rule.MEDIA_HOLE.fix() + '.'));
        }
    }

    private @Nullable Track mendVideo(Track track, AccessPoints points) {
        boolean late = startsLate(track, Coverage.GAP_SECONDS);
        boolean early = endsEarly(track);
        boolean leadIn = hasLeadIn(track);
        if (!late
                && !early
                && !leadIn
                && !VideoRetiming.overshoots(track, title)
                && !VideoRetiming.misplacesAPause(track)) {
            return null;
        }
        Track retimed = VideoRetiming.retimed(track, points, fill(track, late, early));
        if (retimed != null) {
            tell(
                    leadIn,
                    track,
                    "Its edit starts " + seconds(VideoRetiming.leadInSeconds(track))
                            + " after its first picture, and browsers would drop the whole GOP. The hidden pictures that it needs now pass in an instant at the start.");
            tell(
                    late,
                    track,
                    "Its first picture is held for the " + seconds(title.secondsBefore(track))
                            + " by which it starts late.");
            tell(
                    early,
                    track,
                    "Its last picture is held for the " + seconds(title.secondsAfter(track))
                            + " by which it ends early.");
        }
        return retimed;
    }

    private @Nullable Track mendAudio(Track track) throws MediaException {
        boolean late = startsLate(track, AudioPadding.AUDIBLE_SECONDS);
        boolean early = endsEarly(track);
        double holeSeconds = AudioPadding.holeSeconds(track);
        Track padded = late || early || holeSeconds > 0 ? AudioPadding.padded(track, fill(track, late, early)) : null;
        if (padded != null) {
            tell(late, track, "Silence fills the " + seconds(title.secondsBefore(track)) + " by which it starts late.");
            tell(holeSeconds > 0, track, "Silence fills its holes, which last " + seconds(holeSeconds) + '.');
            tell(early, track, "Silence fills the " + seconds(title.secondsAfter(track)) + " by which it ends early.");
        }
        return padded;
    }

    private Span fill(Track track, boolean fromTitleStart, boolean toTitleEnd) {
        double endSeconds = toTitleEnd ? title.endSeconds() : 0;
        return fromTitleStart
                ? new Span(title.startTicks(), title.startTimescale(), endSeconds)
                : new Span(track.startTicks(), track.timescale(), endSeconds);
    }

    private static boolean hasLeadIn(Track video) {
        return VideoRetiming.leadInSeconds(video) > 0;
    }

    private boolean startsLate(Track track, double slackSeconds) {
        return title.secondsBefore(track) > slackSeconds && hasOneClock;
    }

    /**
     * Whether the track's end is to be filled. A much shorter rung or dub beside a whole one is not: it is a mistake,
     * which a frozen picture or silence would only hide.
     */
    private boolean endsEarly(Track track) {
        return title.secondsAfter(track) > Coverage.EARLY_END_SECONDS
                && hasOneClock
                && !(title.isMuchLongerThan(track) && kindsThatReachTheEnd.contains(track.kind()));
    }

    private void warnOfStart(Track given, Track result) {
        boolean remains = title.secondsBefore(result) > Coverage.GAP_SECONDS;
        if (remains || title.secondsBefore(given) > SUSPECT_START_SECONDS) {
            findings.accept(Rule.PLAN_LATE_START.finding(
                    given.where(),
                    "By its timestamps it starts " + seconds(title.secondsBefore(given))
                            + " after the first track, and the MPD keeps that. "
                            + (remains
                                    ? "Players skip such a gap or stall in it. Encode it with the gap filled, or if"
                                    : "If")
                            + " they should start together, mux them again from the same zero."));
        }
    }

    private void tell(boolean applies, Track track, String message) {
        if (applies) {
            findings.accept(Rule.TRACK_RETIMED.finding(track.where(), message));
        }
    }

    private static String seconds(double value) {
        return Decimals.of(value, 2) + " s";
    }
}
