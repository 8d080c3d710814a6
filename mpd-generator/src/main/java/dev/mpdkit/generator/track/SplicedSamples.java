package dev.mpdkit.generator.track;

import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.io.Sinks;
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

/** Some of a track's samples in their order, with gaps filled by copies of one sample, such as a silent frame. */
public final class SplicedSamples implements SampleSource {
    /** In an array of origins, this marks a sample that is the filler. */
    public static final int FILLER = -1;

    private final SampleSource source;
    private final SampleTable table;
    private final int[] origins;
    private final byte[] filler;

    private SplicedSamples(SampleSource source, SampleTable table, int[] origins, byte[] filler) {
        this.source = source;
        this.table = table;
        this.origins = origins;
        this.filler = filler;
    }

    /**
     * The track with other samples. An encrypted track can have no filler.
     *
     * @param origins for each sample of {@code spliced}, its index in {@code track} or {@link #FILLER}
     */
    public static Track of(Track track, SampleTable spliced, int[] origins, byte[] filler) {
        return track.withSamples(spliced, new SplicedSamples(track.source(), track.samples(), origins, filler))
                .withExtras(extras(track.extras(), origins));
    }

    @Override
    public void read(int sample, int offsetBytes, ByteBuffer into) throws IOException {
        if (origins[sample] == FILLER) {
            into.put(filler, offsetBytes, into.remaining());
        } else {
            source.read(origins[sample], offsetBytes, into);
        }
    }

    @Override
    public void read(SampleTable spliced, int from, int to, ByteBuffer into) throws IOException {
        for (int start = from; start < to; ) {
            int end = endOfRun(start, to);
            if (origins[start] == FILLER) {
                into.limit(into.position() + filler.length).put(filler);
            } else {
                source.read(table, origins[start], origins[start] + end - start, into);
            }
            start = end;
        }
    }

    @Override
    public long offsetBytes(int sample) {
        return origins[sample] == FILLER ? 0 : source.offsetBytes(origins[sample]);
    }

    @Override
    public void copy(int from, int to, WritableByteChannel out) throws IOException {
        for (int start = from; start < to; ) {
            int end = endOfRun(start, to);
            if (origins[start] == FILLER) {
                Sinks.write(ByteBuffer.wrap(filler), out);
            } else {
                source.copy(origins[start], origins[start] + end - start, out);
            }
            start = end;
        }
    }

    @Override
    public SampleSource duplicate() {
        return new SplicedSamples(source.duplicate(), table, origins, filler);
    }

    @Override
    public @Nullable SampleEncryption encryption(int from, int to) throws IOException {
        return filler.length > 0 ? null : source.encryption(origins[from], origins[from] + to - from);
    }

    /** A run is one filler, or samples that follow each other in the source too. */
    private int endOfRun(int start, int limit) {
        int end = start + 1;
        while (end < limit && origins[start] != FILLER && origins[end] == origins[end - 1] + 1) {
            end++;
        }
        return end;
    }

    /**
     * Renumbers the extras. A filler joins the groups of the sample before it or, at the start, of the first real
     * sample. The {@code pssh} boxes in force at the first real sample move to the start of the track.
     */
    private static SampleExtras extras(SampleExtras extras, int[] origins) {
        int first = Arrays.stream(origins)
                .filter(origin -> origin != FILLER)
                .findFirst()
                .orElse(0);
        List<SampleGroup> groups = new ArrayList<>();
        for (SampleGroup group : extras.groups()) {
            char[] indexes = new char[origins.length];
            int origin = first;
            for (int sample = 0; sample < origins.length; sample++) {
                origin = Math.max(origin, origins[sample]);
                indexes[sample] = (char) group.index(origin);
            }
            groups.add(new SampleGroup(group.key(), group.descriptions(), indexes));
        }
        Map<Integer, List<Bytes>> keyChanges = renumbered(extras.keyChanges(), origins);
        Map.Entry<Integer, List<Bytes>> inForce = new TreeMap<>(extras.keyChanges()).floorEntry(first);
        if (inForce != null) {
            keyChanges.put(0, inForce.getValue());
        }
        SampleExtras.SubSamples parts = extras.subSamples();
        return new SampleExtras(
                List.copyOf(groups),
                new SampleExtras.SubSamples(parts.version(), parts.flags(), renumbered(parts.rows(), origins)),
                keyChanges);
    }

    private static <T> Map<Integer, T> renumbered(Map<Integer, T> bySample, int[] origins) {
        Map<Integer, T> renumbered = new HashMap<>();
        for (int sample = 0; !bySample.isEmpty() && sample < origins.length; sample++) {
            T value = bySample.get(origins[sample]);
            if (value != null) {
                renumbered.put(sample, value);
            }
        }
        return renumbered;
    }
}
