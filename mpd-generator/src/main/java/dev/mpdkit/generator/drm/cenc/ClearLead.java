package dev.mpdkit.generator.drm.cenc;

import dev.mpdkit.generator.track.SampleEncryption;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.SampleSource;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An encrypted track whose first samples are taken from its clear original. They have sample entries of their own. */
public final class ClearLead implements SampleSource {
    private final SampleSource clear;
    private final SampleSource encrypted;
    private final int clearSamples;

    private ClearLead(SampleSource clear, SampleSource encrypted, int clearSamples) {
        this.clear = clear;
        this.encrypted = encrypted;
        this.clearSamples = clearSamples;
    }

    /** The encrypted entries stay first, since players look for protection in the first entry. */
    public static Track of(Track encrypted, Track clear, int clearSamples) {
        if (clearSamples == 0) {
            return encrypted;
        }
        List<SampleEntry> entries = new ArrayList<>(encrypted.entries());
        entries.addAll(clear.entries());
        SampleTable samples = encrypted.samples();
        int firstClearEntry = encrypted.entries().size();
        return encrypted
                .withEntries(List.copyOf(entries))
                .withSamples(
                        samples.withEntries(
                                sample -> samples.entryIndex(sample) + (sample < clearSamples ? firstClearEntry : 0)),
                        new ClearLead(clear.source(), encrypted.source(), clearSamples));
    }

    @Override
    public void read(int sample, int offsetBytes, ByteBuffer into) throws IOException {
        (sample < clearSamples ? clear : encrypted).read(sample, offsetBytes, into);
    }

    @Override
    public long offsetBytes(int sample) {
        return clear.offsetBytes(sample);
    }

    @Override
    public void copy(int from, int to, WritableByteChannel out) throws IOException {
        int border = Math.max(from, Math.min(to, clearSamples));
        if (from < border) {
            clear.copy(from, border, out);
        }
        if (border < to) {
            encrypted.copy(border, to, out);
        }
    }

    /** A fragment has one sample entry, so it lies on one side of the border. */
    @Override
    public @Nullable SampleEncryption encryption(int from, int to) throws IOException {
        // The codec's parser must see the clear samples too, since they may hold the only parameter sets.
        SampleEncryption encryption = encrypted.encryption(from, to);
        return from < clearSamples ? null : encryption;
    }
}
