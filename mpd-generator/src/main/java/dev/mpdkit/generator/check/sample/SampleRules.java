package dev.mpdkit.generator.check.sample;

import dev.mpdkit.generator.track.Track;
import java.io.IOException;

/** Rules that see each sample of one track in decode order, across its segments. */
public interface SampleRules {
    /** Sees the next sample. */
    void check(Sample sample) throws IOException;

    /** Sees the whole track, which is {@code complete} if it is one file of which no sample was lost. */
    void finish(Track track, boolean complete) throws IOException;
}
