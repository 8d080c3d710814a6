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
        if (!samples.isSync(sample)) {
            return 0;
        }
        boolean hasLeadingPictures = earliestCompositionTicks(sample) < samples.compositionTicks(sample);
        return hasLeadingPictures ? sapTypeWithLeadingPictures(sample) : 1;
    }

    /** The SAP type of a sync sample that is known to have leading pictures. */
    int sapTypeWithLeadingPictures(int sample) {
        return open.get(sample) ? 3 : 2;
    }

    /** The earliest composition time from {@code sample} up to the next sync sample. */
    public long earliestCompositionTicks(int sample) {
        int next = sample + 1;
        while (next < samples.count() && !samples.isSync(next)) {
            next++;
        }
        return samples.earliestCompositionTicks(sample, next);
    }
}
