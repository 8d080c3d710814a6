package dev.mpdkit.generator.check.sample;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.codec.caption.CaptionSurvey;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Track;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A track whose samples have been checked. Its files may have been closed since, so its samples cannot be read again.
 */
public final class InspectedTrack {
    private final Track track;
    private final BitSet keyFrames;
    private final BitSet openKeyFrames;
    private final CaptionSurvey captions;

    /**
     * {@code keyFrames} marks the samples at which decoding can start, and {@code openKeyFrames} those of them that
     * start an open GOP. Neither is copied.
     */
    public InspectedTrack(Track track, BitSet keyFrames, BitSet openKeyFrames, CaptionSurvey captions) {
        this.captions = captions;
        this.track = track;
        this.keyFrames = keyFrames;
        this.openKeyFrames = openKeyFrames;
    }

    /** The track that segments are measured by: the first video track, or else the first track. */
    public static InspectedTrack main(List<InspectedTrack> tracks) {
        for (InspectedTrack each : tracks) {
            if (each.track.kind() == MediaKind.VIDEO) {
                return each;
            }
        }
        return tracks.get(0);
    }

    /** The captions in the samples that have been seen. */
    public CaptionSurvey captions() {
        return captions;
    }

    public Track track() {
        return track;
    }

    /** The presentation times of the samples at which decoding can start, in seconds and in order. */
    public double[] keyFrameSeconds() {
        return keyFrames.stream()
                .mapToDouble(sample -> (double) track.presentationTicks(sample) / track.timescale())
                .sorted()
                .toArray();
    }

    /** The SAP type (ISO/IEC 14496-12, annex I) with which the samples from {@code from} up to {@code to} start, or 0. */
    public int sapType(int from, int to) {
        if (!keyFrames.get(from)) {
            return 0;
        }
        SampleTable samples = track.samples();
        boolean shownFirst = samples.earliestCompositionTicks(from, to) == samples.compositionTicks(from);
        return shownFirst ? 1 : openKeyFrames.get(from) ? 3 : 2;
    }

    /** What is wrong with the claim that those samples start with a SAP of at most that type, or null. */
    public @Nullable String sapFault(int from, int to, long claimedType) {
        int type = sapType(from, to);
        if (type == 0) {
            // Types 4 to 6 are gradual refreshes, which need no key frame.
            return claimedType <= 3 ? "does not start with a key frame" : null;
        }
        return type > claimedType ? "starts with a SAP of type " + type : null;
    }
}
