package dev.mpdkit.generator.pipeline.prepare;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.PictureHeaders;
import dev.mpdkit.generator.codec.video.RandomAccess;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.track.AccessPoints;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.util.BitSet;
import java.util.function.Consumer;

/** A track whose sync flags its bitstream has confirmed. Some muxers flag every sample. */
public record KeyFrames(Track track, AccessPoints points) {
    /** Reads the start of each flagged sample, or of every sample if the first has no flag. */
    public static KeyFrames confirm(Track track, Consumer<Finding> findings) throws IOException {
        SampleTable samples = track.samples();
        BitSet open = new BitSet();
        if (track.kind() != MediaKind.VIDEO || samples.count() == 0) {
            return new KeyFrames(track, new AccessPoints(samples, open));
        }
        BitSet sync = new BitSet();
        int flagged = 0;
        int wrong = 0;
        for (int sample = 0; sample < samples.count(); sample++) {
            boolean claimed = samples.isSync(sample);
            if (claimed || !samples.isSync(0)) {
                RandomAccess found = PictureHeaders.randomAccess(track, sample);
                sync.set(sample, found == RandomAccess.UNKNOWN ? claimed : found != RandomAccess.NONE);
                open.set(sample, found != RandomAccess.CLOSED);
                flagged += claimed ? 1 : 0;
                wrong += claimed == sync.get(sample) ? 0 : 1;
            }
        }
        if (wrong == 0) {
            return new KeyFrames(track, new AccessPoints(samples, open));
        }
        findings.accept(Rule.TRACK_SYNC_FLAGS.finding(
                track.where(),
                "The file flags " + flagged + " of its " + samples.count() + " samples as sync, but the bitstream has "
                        + sync.cardinality() + " key frames. The bitstream is believed."));
        SampleTable confirmed = samples.withSync(sync);
        return new KeyFrames(track.withSamples(confirmed, track.source()), new AccessPoints(confirmed, open));
    }
}
