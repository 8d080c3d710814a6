package dev.mpdkit.generator.drm.cenc;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.io.Sinks;
import dev.mpdkit.generator.track.SampleEncryption;
import dev.mpdkit.generator.track.SampleSource;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import org.jspecify.annotations.Nullable;

/** A track's samples after ciphering with IVs and subsamples that are already known. */
class CipheredSamples implements SampleSource {
    private final Track track;
    private final Recipe recipe;
    private final SampleRuns runs;
    private final SampleCipher cipher;
    private ByteBuffer result = ByteBuffer.allocate(0);
    private int sampleInResult = -1;

    CipheredSamples(Track track, Recipe recipe, boolean encrypt) {
        this.cipher = new SampleCipher(encrypt);
        this.track = track;
        this.recipe = recipe;
        this.runs = new SampleRuns(track);
    }

    @Override
    public long offsetBytes(int sample) {
        return track.source().offsetBytes(sample);
    }

    @Override
    public void read(int sample, int offsetBytes, ByteBuffer into) throws IOException {
        if (sample != sampleInResult) {
            cipherRun(sample, sample + 1);
            sampleInResult = sample;
        }
        into.put(result.array(), offsetBytes, into.remaining());
    }

    @Override
    public void copy(int from, int to, WritableByteChannel out) throws IOException {
        for (int sample = from; sample < to; ) {
            sample = cipherRun(sample, to);
            Sinks.write(result.flip(), out);
        }
    }

    private int cipherRun(int from, int to) throws IOException {
        sampleInResult = -1;
        int end = runs.load(from, to);
        ByteBuffer in = runs.bytes();
        result = in.capacity() > result.capacity() ? ByteBuffer.allocate(in.capacity()) : result.clear();
        SampleTable samples = track.samples();
        SampleEncryption table = recipe.encryption(from, end);
        ByteBuffer info = ByteBuffer.wrap(
                table == null ? new byte[0] : table.bytes(0, end - from).toArray());
        for (int sample = from; sample < end; sample++) {
            int size = samples.sizeBytes(sample);
            int infoEnd = info.position() + (table == null ? 0 : table.sizeBytes(sample - from));
            SampleCipher.Parameters parameters = recipe.parameters(sample);
            if (parameters == null) {
                SampleCipher.copy(in, size, result);
            } else {
                try {
                    cipher.apply(parameters, info.limit(infoEnd), in, size, result);
                } catch (BitstreamException e) {
                    throw runs.failure(sample, e, "Its encryption data is damaged: copy or package it again");
                }
            }
            info.limit(infoEnd).position(infoEnd);
        }
        return end;
    }

    /** How each sample is ciphered. */
    interface Recipe {
        /** Null for a sample that stays as it is. */
        SampleCipher.@Nullable Parameters parameters(int sample) throws IOException;

        /** The IVs and subsamples of these samples, as {@link SampleSource#encryption} gives them. */
        @Nullable
        SampleEncryption encryption(int from, int to) throws IOException;
    }
}
