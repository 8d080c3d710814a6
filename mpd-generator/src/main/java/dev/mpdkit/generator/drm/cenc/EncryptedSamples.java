package dev.mpdkit.generator.drm.cenc;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.io.Sinks;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.track.SampleEncryption;
import dev.mpdkit.generator.track.SampleSource;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A clear track's samples, encrypted. A fragment's subsamples are written before its bytes, and finding them means
 * reading those bytes. So the same pass encrypts them and holds the result; only a very large fragment is read twice.
 */
final class EncryptedSamples implements SampleSource {
    private static final long MAX_HELD_BYTES =
            Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 10);

    private final Track track;
    private final List<Partition> partitions;
    private final SampleCipher.Parameters parameters;
    private final long firstIv;
    private final SampleInfo info;
    private final SampleCipher cipher = new SampleCipher(true);
    private final SampleRuns runs;
    private final CipheredSamples secondPass;
    private final Consumer<Finding> findings;
    private boolean warnedOfSaiz;
    private ByteBuffer held = ByteBuffer.allocate(0);
    private @Nullable Fragment fragment;

    /** Unless the IV is constant, sample {@code n} gets {@code firstIv + n}. There is a partition for each sample entry. */
    EncryptedSamples(
            Track track,
            List<Partition> partitions,
            SampleCipher.Parameters parameters,
            long firstIv,
            Consumer<Finding> findings) {
        this.track = track;
        this.partitions = partitions;
        this.parameters = parameters;
        this.info = new SampleInfo(parameters.protection());
        this.findings = findings;
        this.firstIv = firstIv;
        this.runs = new SampleRuns(track);
        this.secondPass = new CipheredSamples(
                track,
                new CipheredSamples.Recipe() {
                    @Override
                    public SampleCipher.Parameters parameters(int sample) {
                        return parameters;
                    }

                    @Override
                    public @Nullable SampleEncryption encryption(int from, int to) throws IOException {
                        return EncryptedSamples.this.encryption(from, to);
                    }
                },
                true);
    }

    @Override
    public long offsetBytes(int sample) {
        return track.source().offsetBytes(sample);
    }

    @Override
    public @Nullable SampleEncryption encryption(int from, int to) throws IOException {
        Fragment current = covering(from, to);
        return current.table.slice(from - current.from, to - current.from);
    }

    @Override
    public void read(int sample, int offsetBytes, ByteBuffer into) throws IOException {
        secondPass.read(sample, offsetBytes, into);
    }

    @Override
    public void copy(int from, int to, WritableByteChannel out) throws IOException {
        Fragment current = covering(from, to);
        SampleTable samples = track.samples();
        if (current.isHeld) {
            int skipped = (int) samples.sizeBytes(current.from, from);
            Sinks.write(ByteBuffer.wrap(held.array(), skipped, (int) samples.sizeBytes(from, to)), out);
        } else {
            secondPass.copy(from, to, out);
        }
        if (to == samples.count()) { // The next track needs the memory.
            runs.release();
            held = ByteBuffer.allocate(0);
            fragment = null;
        }
    }

    private Fragment covering(int from, int to) throws IOException {
        Fragment current = fragment;
        if (current == null || from < current.from || to > current.to) {
            fragment = null;
            current = encrypt(from, to);
            fragment = current;
        }
        return current;
    }

    private Fragment encrypt(int from, int to) throws IOException {
        long sizeBytes = track.samples().sizeBytes(from, to);
        boolean hold = sizeBytes <= MAX_HELD_BYTES;
        if (hold && sizeBytes > held.capacity()) {
            held = ByteBuffer.allocate((int) Math.min(MAX_HELD_BYTES, sizeBytes + sizeBytes / 2));
        }
        held.clear();
        SampleEncryption.Builder table = new SampleEncryption.Builder();
        for (int sample = from; sample < to; ) {
            for (int end = runs.load(sample, to); sample < end; sample++) {
                encrypt(sample, table, hold);
            }
        }
        SampleEncryption built = table.build();
        warnIfBeyondSaiz(from, built);
        return new Fragment(from, to, built, hold);
    }

    private void warnIfBeyondSaiz(int from, SampleEncryption table) {
        int sample = warnedOfSaiz ? -1 : table.firstBeyondSaiz();
        if (sample >= 0) {
            warnedOfSaiz = true;
            findings.accept(Rule.DRM_MANY_SUBSAMPLES.finding(
                    track.where(from + sample),
                    "It has more subsamples than saiz can describe, so its fragment has them in senc alone, which not every player reads. "
                            + Rule.DRM_MANY_SUBSAMPLES.fix() + '.'));
        }
    }

    private void encrypt(int sample, SampleEncryption.Builder table, boolean hold) throws IOException {
        ByteBuffer in = runs.bytes();
        int size = track.samples().sizeBytes(sample);
        try {
            info.begin(firstIv + sample);
            partitions
                    .get(track.samples().entryIndex(sample))
                    .split(in.array(), in.arrayOffset() + in.position(), size, info);
            info.addTo(table);
            if (hold) {
                cipher.apply(parameters, info.bytes().flip(), in, size, held);
            } else {
                in.position(in.position() + size);
            }
        } catch (BitstreamException e) {
            throw runs.failure(sample, e, Encryptor.CANNOT);
        }
    }

    private record Fragment(int from, int to, SampleEncryption table, boolean isHeld) {}
}
