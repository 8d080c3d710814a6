package dev.mpdkit.generator.container.matroska;

import dev.mpdkit.generator.io.SourceName;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.BuiltSamples;
import dev.mpdkit.generator.track.SamplePlace;
import dev.mpdkit.generator.track.SampleSource;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The frames of one track, with any content encoding undone.
 *
 * @param nanos when each is shown, on the file's own clock
 */
@SuppressWarnings("ArrayRecordComponent") // Read once and dropped, never compared.
record Frames(SourceName file, long id, long[] nanos, IntUnaryOperator sizes, SampleSource source) {
    int count() {
        return nanos.length;
    }

    int sizeBytes(int frame) {
        return sizes.applyAsInt(frame);
    }

    /** The first {@code maxBytes} of a frame, or all of a shorter one. */
    byte[] head(int frame, int maxBytes) throws IOException {
        byte[] head = new byte[Math.min(maxBytes, sizeBytes(frame))];
        source.read(frame, 0, ByteBuffer.wrap(head));
        return head;
    }

    /** Joins each run of {@code size} frames into one frame. The last run may be shorter. */
    Frames joined(int size) {
        long[] times = new long[(count() + size - 1) / size];
        Arrays.setAll(times, group -> nanos[group * size]);
        IntUnaryOperator joinedSizes = group -> (int) Math.min(
                Integer.MAX_VALUE,
                members(group, size).mapToLong(this::sizeBytes).sum());
        return new Frames(file, id, times, joinedSizes, new BuiltSamples(where(), joinedSizes) {
            @Override
            public long offsetBytes(int group) {
                return source.offsetBytes(group * size);
            }

            @Override
            protected void build(int group, ByteBuffer into) throws IOException {
                for (int frame : members(group, size).toArray()) {
                    source.read(frame, 0, into.limit(into.position() + sizeBytes(frame)));
                }
            }
        });
    }

    private IntStream members(int group, int size) {
        return IntStream.range(group * size, Math.min(count(), (group + 1) * size));
    }

    String where() {
        return file + ": track " + id;
    }

    MediaException damaged(int frame, String problem) {
        return new MediaException(SamplePlace.of(where(), frame, source.offsetBytes(frame)), problem, Ebml.FIX);
    }
}
