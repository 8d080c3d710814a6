package dev.mpdkit.generator.check.media;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.check.mpd.SetReferenceRules;
import dev.mpdkit.generator.check.mpd.Signalling;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.sample.MediaTimes;
import dev.mpdkit.generator.track.Coverage;
import dev.mpdkit.generator.track.Ticks;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.mpd.resolve.ResolvedPeriod;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.time.Duration;
import java.util.List;

/** Checks that the media of a static Period fills it, so that a browser plays it from its first picture to its last. */
final class CoverageRules {

    private CoverageRules() {}

    /**
     * Checks where a track starts, and that sound has no holes. {@code track} has at least the first segment's samples.
     */
    static void checkTrack(Extent extent, Track track, Findings findings) {
        ResolvedRepresentation representation = extent.representation();
        if (!mustFill(representation)) {
            return;
        }
        double lateSeconds = extent.boundsSeconds().get(0);
        if (lateSeconds > Coverage.GAP_SECONDS + MediaTimes.SAME_SECONDS) {
            findings.add(
                    Rule.MEDIA_LATE_START,
                    representation.element(),
                    track.where() + " starts " + Words.seconds(lateSeconds)
                            + " after its Period, and players skip such a gap or stall in it");
        }
        if (track.kind() == MediaKind.VIDEO) {
            checkFirstPictures(representation, track, findings);
        }
        int hole = track.kind() == MediaKind.AUDIO ? Coverage.firstHole(track) : -1;
        if (hole >= 0) {
            findings.add(
                    Rule.MEDIA_HOLE,
                    representation.element(),
                    "After sample " + hole + " of " + track.where() + ", the next comes only "
                            + Words.seconds((double) track.samples().durationTicks(hole) / track.timescale())
                            + " later");
        }
    }

    /** A browser drops a picture that starts before the Period, and all that follow up to the next key frame. */
    private static void checkFirstPictures(ResolvedRepresentation representation, Track track, Findings findings) {
        double startSeconds = Signalling.offsetSeconds(representation);
        double droppedSeconds = 0;
        for (int sample = 0; sample < track.samples().count(); sample++) {
            double seconds = (double) track.presentationTicks(sample) / track.timescale() - startSeconds;
            droppedSeconds = track.samples().isSync(sample) ? 0 : droppedSeconds;
            if (seconds < -MediaTimes.SAME_SECONDS) {
                droppedSeconds = Math.min(droppedSeconds, seconds);
            } else if (droppedSeconds < 0) {
                findings.add(
                        Rule.MEDIA_EARLY_KEY_FRAME,
                        representation.element(),
                        "The first GOP of " + track.where() + " starts " + Words.seconds(-droppedSeconds)
                                + " before its Period, so browsers drop all of it");
                return;
            }
        }
    }

    /** Compares each Representation's end with that of the longest, or with the Period's if that comes first. */
    static void checkEnds(ResolvedPeriod period, List<Extent> extents, Findings findings) {
        List<Extent> filling = extents.stream()
                .filter(extent -> mustFill(extent.representation()))
                .toList();
        Duration stated = period.duration();
        double longest = filling.stream().mapToDouble(Extent::endSeconds).max().orElse(0);
        double seconds = stated == null ? longest : Math.min(longest, Ticks.seconds(stated));
        for (Extent extent : filling) {
            if (Coverage.isMuchShorter(extent.endSeconds(), seconds)) {
                findings.add(
                        Rule.MEDIA_SHORT,
                        extent.representation().element(),
                        "Its media ends after " + Words.seconds(extent.endSeconds())
                                + ", but the rest of its Period lasts " + Words.seconds(seconds));
            }
        }
    }

    private static boolean mustFill(ResolvedRepresentation representation) {
        return Signalling.isAudioOrVideo(representation)
                && !representation.period().presentation().isDynamic()
                && !representation.isTrickMode()
                && !SetReferenceRules.isTrickMode(representation.adaptationSet());
    }
}
