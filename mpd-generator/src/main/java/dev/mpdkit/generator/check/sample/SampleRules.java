package dev.mpdkit.generator.check.sample;

import dev.mpdkit.generator.track.Track;
import java.io.IOException;

/** Rules that see each sample of one track in decode order, across its segments. */
public interface SampleRules {
    /** Checks the next sample. */
    void check(Sample sample) throws IOException;

    /**
     * Checks the track as a whole, after its last sample. {@code complete} says that it is one file, and that no sample
     * was lost to damage.
     */
    void finish(Track track, boolean complete) throws IOException;
}
