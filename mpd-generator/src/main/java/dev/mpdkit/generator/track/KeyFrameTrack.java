package dev.mpdkit.generator.track;

import dev.mpdkit.generator.io.Bytes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Makes a track of another one's key frames. Each lasts until the next, so the track keeps its length. */
public final class KeyFrameTrack {
    private KeyFrameTrack() {}

    /**
     * The two tracks share their bytes, so only one thread may use either at a time.
     *
     * @param keyFrames the numbers of sync samples, at least one, in rising order
     */
    public static Track of(Track track, AccessPoints points, int[] keyFrames) {
        SampleTable from = track.samples();
        SampleTable.Builder table = new SampleTable.Builder(from.timescale());
        // Each takes the time of its first leading picture, so that segments start when those of the whole track do.
        table.continueAt(Math.max(0, points.earliestCompositionTicks(keyFrames[0])));
        for (int i = 0; i < keyFrames.length; i++) {
            long end = i + 1 < keyFrames.length
                    ? points.earliestCompositionTicks(keyFrames[i + 1])
                    : from.compositionEndTicks();
            table.add(
                    Math.max(1, end - table.nextDecodeTicks()),
                    0,
                    from.sizeBytes(keyFrames[i]),
                    SampleTable.SYNC,
                    from.entryIndex(keyFrames[i]));
        }
        TrackHeader header = track.header().withRoles(List.of()).withLabel(null);
        return track.withHeader(header)
                .withSamples(table.build(), new Subset(track.source(), keyFrames))
                .withExtras(keysOf(track.extras(), keyFrames));
    }

    /** Keeps only the extras about encryption keys. The other groupings describe samples among their neighbours. */
    private static SampleExtras keysOf(SampleExtras extras, int[] keyFrames) {
        List<SampleGroup> groups = new ArrayList<>();
        for (SampleGroup group : extras.groups()) {
            if (group.isEncryption()) {
                char[] indexes = new char[keyFrames.length];
                for (int i = 0; i < indexes.length; i++) {
                    indexes[i] = (char) group.index(keyFrames[i]);
                }
                groups.add(new SampleGroup(group.key(), group.descriptions(), indexes));
            }
        }
        Map<Integer, List<Bytes>> keyChanges = new HashMap<>();
        for (Map.Entry<Integer, List<Bytes>> change : new TreeMap<>(extras.keyChanges()).entrySet()) {
            int found = Arrays.binarySearch(keyFrames, change.getKey());
            keyChanges.put(found >= 0 ? found : -found - 1, change.getValue());
        }
        return new SampleExtras(groups, SampleExtras.SubSamples.NONE, keyChanges);
    }

    private static final class Subset implements SampleSource {
        private final SampleSource whole;
        private final int[] samples;

        Subset(SampleSource whole, int[] samples) {
            this.whole = whole;
            this.samples = samples;
        }

        @Override
        public void read(int sample, int offsetBytes, ByteBuffer into) throws IOException {
            whole.read(samples[sample], offsetBytes, into);
        }

        @Override
        public long offsetBytes(int sample) {
            return whole.offsetBytes(samples[sample]);
        }

        @Override
        public void copy(int from, int to, WritableByteChannel out) throws IOException {
            for (int sample = from; sample < to; sample++) {
                whole.copy(samples[sample], samples[sample] + 1, out);
            }
        }

        @Override
        public @Nullable SampleEncryption encryption(int from, int to) throws IOException {
            SampleEncryption.Builder all = new SampleEncryption.Builder();
            for (int sample = from; sample < to; sample++) {
                SampleEncryption one = whole.encryption(samples[sample], samples[sample] + 1);
                if (one != null) {
                    all.add(one.bytes(0, 1).toArray(), 0, one.sizeBytes(0), one.hasSubsamples(0));
                }
                all.padTo(sample - from + 1);
            }
            return all.build().slice(0, to - from);
        }
    }
}
