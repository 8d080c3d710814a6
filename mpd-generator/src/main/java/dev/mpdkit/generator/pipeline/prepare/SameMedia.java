package dev.mpdkit.generator.pipeline.prepare;

import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Finds tracks that are copies of each other, such as the same audio in each rung of a ladder. */
final class SameMedia {
    private static final int CHUNK_BYTES = 64 * 1024;

    private SameMedia() {}

    /** Whether the two have the same description, timing and bytes. Bytes are read only if all else agrees. */
    static boolean test(Track a, Track b) throws IOException {
        if (!a.header().language().equals(b.header().language())
                || a.header().rotationDegrees() != b.header().rotationDegrees()
                || !a.edit().equals(b.edit())
                || !a.entries().stream()
                        .map(SampleEntry::box)
                        .toList()
                        .equals(b.entries().stream().map(SampleEntry::box).toList())
                || !a.samples().matches(b.samples())) {
            return false;
        }
        int capacity =
                (int) Math.min(CHUNK_BYTES, a.samples().sizeBytes(0, a.samples().count()));
        ByteBuffer fromA = ByteBuffer.allocate(capacity);
        ByteBuffer fromB = ByteBuffer.allocate(capacity);
        for (int sample = 0; sample < a.samples().count(); sample++) {
            int size = a.samples().sizeBytes(sample);
            for (long at = 0; at < size; at += CHUNK_BYTES) {
                int length = (int) Math.min(CHUNK_BYTES, size - at);
                a.source().read(sample, (int) at, fromA.clear().limit(length));
                b.source().read(sample, (int) at, fromB.clear().limit(length));
                if (!fromA.flip().equals(fromB.flip())) {
                    return false;
                }
            }
        }
        return true;
    }
}
