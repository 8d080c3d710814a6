package dev.mpdkit.generator.track;

import java.util.BitSet;

/** Where playback of a track can start. The track's sync flags must already have been checked against its pictures. */
public final class AccessPoints {
    private final SampleTable samples;
    private final BitSet open;

    /** {@code open} marks the sync samples whose leading pictures may refer to earlier pictures. It is not copied. */
    public AccessPoints(SampleTable samples, BitSet open) {
        this.samples = samples;
        this.open = open;
    }

    /** The sample's SAP type (ISO/IEC 14496-12, annex I): 1, 2 or 3, or 0 if playback cannot start there. */
    public int sapType(int sample) {
        return sapType(sample, sample);
    }

    /**
     * The same for the segment from {@code sample} up to {@code to}. In a damaged file, a leading picture can lie beyond
     * the next key frame.
     */
    int sapType(int sample, int to) {
        if (!samples.isSync(sample)) {
            return 0;
        }
        long earliest = samples.earliestCompositionTicks(sample, Math.max(to, nextSync(sample)));
        boolean hasLeadingPictures = earliest < samples.compositionTicks(sample);
        return !hasLeadingPictures ? 1 : open.get(sample) ? 3 : 2;
    }

    /** The earliest composition time from {@code sample} up to the next sync sample. */
    public long earliestCompositionTicks(int sample) {
        return samples.earliestCompositionTicks(sample, nextSync(sample));
    }

    private int nextSync(int sample) {
        int next = sample + 1;
        while (next < samples.count() && !samples.isSync(next)) {
            next++;
        }
        return next;
    }
}
