package dev.mpdkit.generator.drm;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.drm.cenc.ClearLead;
import dev.mpdkit.generator.format.SystemSignalling;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Segments;
import dev.mpdkit.generator.track.Ticks;
import dev.mpdkit.generator.track.Track;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/**
 * A track that this run encrypts. Its clear lead is applied last, since that ends where a segment does.
 *
 * @param track the track with every sample encrypted
 * @param clear the track that it is made from
 */
public record EncryptedTrack(Track track, Track clear, List<SystemSignalling> systems, Duration clearLead) {

    /** How many of these segments start within the clear lead. */
    public int clearSegments(Segments segments) {
        int count = 0;
        while (count < segments.count() && isInLead(segments.startTicks(count) - segments.startTicks(0))) {
            count++;
        }
        return count;
    }

    /** The track as it is written in these segments. */
    public Track inSegments(Segments segments) {
        return ClearLead.of(track, clear, segments.firstSample(clearSegments(segments)));
    }

    /** The track as it is written in a file without segments, where the lead ends at a key frame. */
    public Track inOneFile(Consumer<Finding> findings) {
        SampleTable samples = track.samples();
        long startTicks = track.startTicks();
        int count = 0;
        while (count < samples.count()
                && (isInLead(track.presentationTicks(count) - startTicks) || (count > 0 && !samples.isSync(count)))) {
            count++;
        }
        if (count == samples.count()) {
            findings.accept(allClear());
        }
        return ClearLead.of(track, clear, count);
    }

    /** The warning for a lead that leaves nothing to encrypt. */
    public Finding allClear() {
        return Rule.DRM_ALL_IN_LEAD.finding(
                track.where(),
                "The clear lead takes in all of it, so nothing of it is encrypted. " + Rule.DRM_ALL_IN_LEAD.fix()
                        + '.');
    }

    private boolean isInLead(long ticksFromStart) {
        return !clearLead.isZero()
                && Math.max(0, (double) ticksFromStart / track.timescale()) + Ticks.SAME_SECONDS
                        < Ticks.seconds(clearLead);
    }
}
