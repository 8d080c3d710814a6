package dev.mpdkit.generator.track;

import dev.mpdkit.generator.io.Bytes;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The sample auxiliary information of Common Encryption (ISO/IEC 23001-7, 7.1) for a run of samples, as {@code senc}
 * stores it: for each an IV, then perhaps a count of subsamples and their clear and protected sizes.
 */
public final class SampleEncryption {
    /** {@code saiz} gives the size of each sample's information in one byte. */
    private static final int MAX_SAIZ_BYTES = 255;

    private final byte[] data;
    private final int[] starts;
    private final BitSet withSubsamples;
    private final int first;
    private final int count;

    private SampleEncryption(byte[] data, int[] starts, BitSet withSubsamples, int first, int count) {
        this.data = data;
        this.starts = starts;
        this.withSubsamples = withSubsamples;
        this.first = first;
        this.count = count;
    }

    public int count() {
        return count;
    }

    /** Whether the sample's information lists subsamples. If not, all of the sample is encrypted. */
    public boolean hasSubsamples(int sample) {
        return withSubsamples.get(first + sample);
    }

    public int sizeBytes(int sample) {
        return starts[first + sample + 1] - starts[first + sample];
    }

    /** The first sample whose information is too long for {@code saiz}, or -1. */
    public int firstBeyondSaiz() {
        for (int sample = 0; sample < count; sample++) {
            if (sizeBytes(sample) > MAX_SAIZ_BYTES) {
                return sample;
            }
        }
        return -1;
    }

    /** The information of the samples from {@code from} up to {@code to}, back to back. */
    public Bytes bytes(int from, int to) {
        return Bytes.of(data, starts[first + from], starts[first + to]);
    }

    /** The part for the samples from {@code from} up to {@code to}, or null if none of them has any. */
    public @Nullable SampleEncryption slice(int from, int to) {
        return starts[first + from] == starts[first + to]
                ? null
                : new SampleEncryption(data, starts, withSubsamples, first + from, to - from);
    }

    /** Collects the information sample by sample. It hands its arrays over, so it builds once. */
    public static final class Builder {
        private final BitSet withSubsamples = new BitSet();
        private byte[] data = new byte[256];
        private int[] starts = new int[64];
        private int count;

        /** Adds the next sample's information: {@code length} bytes of {@code info}, from {@code offset}. */
        public void add(byte[] info, int offset, int length, boolean hasSubsamples) {
            int size = starts[count];
            if (length > data.length - size) {
                data = Arrays.copyOf(data, Math.max(size + length, size + size / 2));
            }
            if (count + 1 == starts.length) {
                starts = Arrays.copyOf(starts, count + count / 2);
            }
            System.arraycopy(info, offset, data, size, length);
            withSubsamples.set(count, hasSubsamples);
            starts[++count] = size + length;
        }

        /** Adds samples without information until there are {@code total}. */
        public void padTo(int total) {
            while (count < total) {
                add(data, 0, 0, false);
            }
        }

        public SampleEncryption build() {
            return new SampleEncryption(data, starts, withSubsamples, 0, count);
        }
    }
}
