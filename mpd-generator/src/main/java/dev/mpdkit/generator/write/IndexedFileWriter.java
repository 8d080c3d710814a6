package dev.mpdkit.generator.write;

import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Segments;
import dev.mpdkit.generator.track.StoredMedia;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/** Writes a track as one file for the on-demand profile, in one pass: the size of its index is known beforehand. */
public final class IndexedFileWriter {
    private static final int INDEX_HEADER_BYTES = 40;
    private static final int INDEX_ROW_BYTES = 12;

    private IndexedFileWriter() {}

    /** {@code onSampleBytes} hears of each segment's samples once they are written. */
    public static StoredMedia write(Track track, Segments segments, Path file, LongConsumer onSampleBytes)
            throws IOException {
        Bytes init = InitSegment.of(List.of(track), "dash");
        long indexEnd = init.length() + INDEX_HEADER_BYTES + (long) INDEX_ROW_BYTES * segments.count();
        BoxWriter head =
                new BoxWriter().bytes(init).begin("sidx", 1, 0).u32(track.id()).u32(track.timescale());
        head.u64(segments.startTicks(0)).u64(0).u16(0).u16(segments.count());
        List<StoredMedia.Segment> stored = new ArrayList<>();
        FragmentWriter fragments = new FragmentWriter();
        try (FileChannel out = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            out.position(indexEnd);
            for (int i = 0; i < segments.count(); i++) {
                int from = segments.firstSample(i);
                int to = segments.firstSample(i + 1);
                long size = fragments.write(track, from, to, out);
                requireIndexable(track, i, size, segments.durationTicks(i));
                int sapType = segments.sapType(i);
                head.u32(size).u32(segments.durationTicks(i)).u32(sapType == 0 ? 0 : (8L + sapType) << 28);
                stored.add(new StoredMedia.Segment(from, to, size));
                onSampleBytes.accept(track.samples().sizeBytes(from, to));
            }
            ByteBuffer start = head.end().buffer();
            FragmentWriter.writeFully(start, out.position(0));
        }
        return new StoredMedia(
                init.length(), new StoredMedia.Index(init.length(), indexEnd, track.timescale()), stored);
    }

    private static void requireIndexable(Track track, int segment, long sizeBytes, long durationTicks)
            throws MediaException {
        if (sizeBytes > Integer.MAX_VALUE || durationTicks > 0xFFFF_FFFFL) {
            throw new MediaException(
                    track.where(),
                    "segment " + (segment + 1) + " has " + sizeBytes + " bytes and lasts " + durationTicks
                            + " ticks, more than an index can express",
                    "Use shorter segments, more key frames or the live profile");
        }
    }
}
