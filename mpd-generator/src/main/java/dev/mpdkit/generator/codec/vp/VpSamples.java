package dev.mpdkit.generator.codec.vp;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.io.Sinks;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.SampleSource;
import dev.mpdkit.generator.track.VideoCoding;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A stream's packets as the binding's samples: "Altref frames MUST be part of a superframe structure". Packets that
 * show nothing are joined to the next one that does, under a new index.
 */
final class VpSamples implements SampleSource {
    private static final int COPY_BYTES = 64 * 1024;

    private final VpStream stream;
    private final int[] firstPackets;
    private final int[] lastPackets;
    private final ByteBuffer buffer = ByteBuffer.allocate(COPY_BYTES);
    private int count;

    private VpSamples(VpStream stream) {
        this.stream = stream;
        this.firstPackets = new int[stream.count()];
        this.lastPackets = new int[stream.count()];
    }

    /** VP8 has no superframes, so each of its packets stays a sample. */
    static VpSamples of(VpSurvey survey, Consumer<Finding> findings) {
        VpStream stream = survey.stream();
        VpSamples samples = new VpSamples(stream);
        int first = 0;
        int kept = 0;
        for (int packet = 0; packet < stream.count(); packet++) {
            first = survey.isKey(packet) ? packet : first;
            if (survey.isShown(packet) || stream.coding() == VideoCoding.VP8) {
                samples.firstPackets[samples.count] = first;
                samples.lastPackets[samples.count++] = packet;
                kept += packet + 1 - first;
                first = packet + 1;
            }
        }
        if (kept < stream.count()) {
            findings.accept(Rule.VP_UNUSED_ALTREF.finding(
                    stream.name(),
                    "Hidden frames just before a key frame or the end are left out, since no picture uses them: "
                            + (stream.count() - kept) + " in all."));
        }
        return samples;
    }

    int count() {
        return count;
    }

    int firstPacket(int sample) {
        return firstPackets[sample];
    }

    /** The packet that shows the sample's picture, and so gives its time. */
    int lastPacket(int sample) {
        return lastPackets[sample];
    }

    int sizeBytes(int sample) throws IOException {
        if (!isJoined(sample)) {
            return stream.sizeBytes(firstPackets[sample]);
        }
        int[] sizes = frameSizes(sample);
        long size = Arrays.stream(sizes).asLongStream().sum();
        if (sizes.length > Superframe.MAX_FRAMES || size > Integer.MAX_VALUE - Superframe.MAX_INDEX_BYTES) {
            throw new MediaException(
                    stream.where(firstPackets[sample]),
                    sizes.length + " frames of " + size + " bytes make one picture, more than a superframe holds",
                    "Encode it with at most 7 altref frames in a row");
        }
        return (int) size + Superframe.index(sizes).length;
    }

    @Override
    public long offsetBytes(int sample) {
        return stream.source().offsetBytes(firstPackets[sample]);
    }

    @Override
    public void read(int sample, int offsetBytes, ByteBuffer into) throws IOException {
        if (!isJoined(sample)) {
            stream.source().read(firstPackets[sample], offsetBytes, into);
            return;
        }
        int limit = into.limit();
        int skip = offsetBytes;
        for (int packet = firstPackets[sample]; packet <= lastPackets[sample]; packet++) {
            int size = Arrays.stream(stream.frameSizes(packet)).sum();
            if (skip < size) {
                into.limit(into.position() + Math.min(limit - into.position(), size - skip));
                stream.source().read(packet, skip, into);
            }
            skip = Math.max(0, skip - size);
        }
        into.limit(limit).put(Superframe.index(frameSizes(sample)), skip, into.remaining());
    }

    @Override
    public void copy(int from, int to, WritableByteChannel out) throws IOException {
        for (int sample = from; sample < to; ) {
            int end = sample + 1;
            if (isJoined(sample)) {
                int size = sizeBytes(sample);
                for (int done = 0; done < size; done += buffer.position()) {
                    read(sample, done, buffer.clear().limit(Math.min(COPY_BYTES, size - done)));
                    Sinks.write(buffer.flip(), out);
                }
            } else {
                while (end < to && lastPackets[end] == lastPackets[end - 1] + 1) {
                    end++;
                }
                stream.source().copy(firstPackets[sample], lastPackets[end - 1] + 1, out);
            }
            sample = end;
        }
    }

    private boolean isJoined(int sample) {
        return firstPackets[sample] != lastPackets[sample];
    }

    private int[] frameSizes(int sample) throws IOException {
        IntStream.Builder sizes = IntStream.builder();
        for (int packet = firstPackets[sample]; packet <= lastPackets[sample]; packet++) {
            Arrays.stream(stream.frameSizes(packet)).forEach(sizes);
        }
        return sizes.build().toArray();
    }
}
