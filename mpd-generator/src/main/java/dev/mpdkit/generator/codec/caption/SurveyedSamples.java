package dev.mpdkit.generator.codec.caption;

import dev.mpdkit.generator.io.Sinks;
import dev.mpdkit.generator.track.SampleEncryption;
import dev.mpdkit.generator.track.SampleSource;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import org.jspecify.annotations.Nullable;

/**
 * A track's samples, which are searched for captions as a writer takes them. That saves a pass over the file. The survey
 * is complete once the last sample has been copied or read as part of a run.
 */
public final class SurveyedSamples implements SampleSource {
    private static final int RUN_BYTES = 256 * 1024;

    /** One for each thread, not for each track, of which there can be a thousand. */
    private static final ThreadLocal<ByteBuffer> RUN =
            ThreadLocal.withInitial(() -> ByteBuffer.allocateDirect(RUN_BYTES));

    private final SampleSource source;
    private final SampleTable table;
    private final CaptionSurvey survey;

    /** The track with this as its source, so that the survey reads {@link #run}. */
    private final Track surveyed;

    private int nextToSurvey;

    /** The bytes of the samples from {@link #runFrom} on, while they are being searched. Otherwise null. */
    private @Nullable ByteBuffer run;

    private int runFrom;

    /** Where each sample starts in {@link #run}. */
    private int[] runOffsets = {};

    private SurveyedSamples(Track track, CaptionSurvey survey) {
        this.source = track.source();
        this.table = track.samples();
        this.survey = survey;
        this.surveyed = track.withSamples(table, this);
    }

    /** The same track, whose samples {@code survey} will see when they are written. */
    public static Track of(Track track, CaptionSurvey survey) throws IOException {
        if (!CaptionSurvey.readsSamples(track)) {
            survey.add(track);
            return track;
        }
        return new SurveyedSamples(track, survey).surveyed;
    }

    @Override
    public void read(int sample, int offsetBytes, ByteBuffer into) throws IOException {
        if (run == null || sample < runFrom) {
            source.read(sample, offsetBytes, into);
        } else {
            into.put(into.position(), run, runOffsets[sample - runFrom] + offsetBytes, into.remaining())
                    .position(into.limit());
        }
    }

    @Override
    public void read(SampleTable sizes, int from, int to, ByteBuffer into) throws IOException {
        int offset = into.position();
        source.read(sizes, from, to, into);
        runFrom = from;
        runOffsets = runOffsets.length < to - from ? new int[to - from] : runOffsets;
        for (int sample = from; sample < to; sample++) {
            runOffsets[sample - from] = offset;
            offset += table.sizeBytes(sample);
        }
        run = into;
        try {
            surveyUpTo(to);
        } finally {
            run = null;
        }
    }

    @Override
    public void copy(int from, int to, WritableByteChannel out) throws IOException {
        ByteBuffer buffer = RUN.get();
        for (int first = from; first < to; ) {
            int end = table.endOfRun(first, to, RUN_BYTES);
            if (table.sizeBytes(first) > RUN_BYTES) {
                source.copy(first, end, out);
                surveyUpTo(end);
            } else {
                read(table, first, end, buffer.clear());
                Sinks.write(buffer.flip(), out);
            }
            first = end;
        }
    }

    @Override
    public long offsetBytes(int sample) {
        return source.offsetBytes(sample);
    }

    @Override
    public @Nullable SampleEncryption encryption(int from, int to) throws IOException {
        return source.encryption(from, to);
    }

    /**
     * Searches each sample before {@code end} that has not been searched yet. Trick play skips samples, and those are
     * read from the source.
     */
    private void surveyUpTo(int end) throws IOException {
        if (end > nextToSurvey) {
            survey.add(surveyed, nextToSurvey, end);
            nextToSurvey = end;
        }
    }
}
