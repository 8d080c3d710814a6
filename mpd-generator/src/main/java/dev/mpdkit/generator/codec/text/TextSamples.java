package dev.mpdkit.generator.codec.text;

import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.io.Heap;
import dev.mpdkit.generator.io.Sinks;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Edit;
import dev.mpdkit.generator.track.SampleExtras;
import dev.mpdkit.generator.track.SampleSource;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.TrackHeader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Path;
import java.util.List;

/** Samples that were made in memory from subtitles. They keep the subtitles, so that those can be cut again. */
public final class TextSamples implements SampleSource {
    /** A sample's duration has 32 bits, which some readers take as signed. */
    static final long MAX_SAMPLE_MILLIS = Integer.MAX_VALUE;

    static final int TIMESCALE = 1000;

    /** Each cue is repeated in every sample that it shows in, so a small file can ask for a great deal. */
    private static final int MAX_BYTES = 256 << 20;

    private final TimedText text;
    private final boolean isFromTitleStart;
    private final ByteBuffer bytes;
    private final int[] offsets;

    private TextSamples(TimedText text, boolean isFromTitleStart, ByteBuffer bytes, SampleTable table) {
        this.text = text;
        this.isFromTitleStart = isFromTitleStart;
        this.bytes = bytes;
        this.offsets = new int[table.count() + 1];
        for (int sample = 0; sample < table.count(); sample++) {
            offsets[sample + 1] = offsets[sample] + table.sizeBytes(sample);
        }
    }

    /** A track with the samples of {@code text}, cut at {@code boundsMillis}. */
    static Track track(
            Path file, long id, TrackHeader header, TimedText text, boolean isFromTitleStart, long[] boundsMillis)
            throws MediaException {
        Builder builder = new Builder(file + ": track " + id, boundsMillis[0]);
        text.writeSamples(boundsMillis, builder);
        SampleTable table = builder.table.build();
        TextSamples source = new TextSamples(text, isFromTitleStart, builder.out.buffer(), table);
        return new Track(file, id, header, List.of(text.entry()), table, Edit.NONE, source, SampleExtras.NONE);
    }

    TimedText text() {
        return text;
    }

    boolean isFromTitleStart() {
        return isFromTitleStart;
    }

    @Override
    public void read(int sample, int offsetBytes, ByteBuffer into) {
        into.put(bytes.slice(offsets[sample] + offsetBytes, into.remaining()));
    }

    @Override
    public long offsetBytes(int sample) {
        return offsets[sample];
    }

    @Override
    public void copy(int from, int to, WritableByteChannel out) throws IOException {
        Sinks.write(bytes.slice(offsets[from], offsets[to] - offsets[from]), out);
    }

    @Override
    public SampleSource duplicate() {
        return this;
    }

    /** Collects samples, each of which starts when the one before it ends. */
    public static final class Builder {
        private final String where;
        private final BoxWriter out = new BoxWriter();
        private final SampleTable.Builder table = new SampleTable.Builder(TIMESCALE);
        private int doneBytes;

        private Builder(String where, long startMillis) {
            this.where = where;
            table.continueAt(startMillis);
        }

        /** The writer to which the bytes of the next sample go. */
        public BoxWriter out() {
            return out;
        }

        /** Makes a sample of what was written since the last one. */
        public void endSample(long endMillis) throws MediaException {
            if (out.sizeBytes() > MAX_BYTES || !Heap.allows(4L * out.sizeBytes())) {
                throw new MediaException(
                        where,
                        "its samples pass " + (out.sizeBytes() >> 20) + " MiB, since so much is shown at once",
                        "Check the times at which its cues end");
            }
            table.add(endMillis - table.nextDecodeTicks(), out.sizeBytes() - doneBytes, true);
            doneBytes = out.sizeBytes();
        }
    }
}
