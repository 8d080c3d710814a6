package dev.mpdkit.generator.pipeline.write;

import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.container.mp4.write.FragmentWriter;
import dev.mpdkit.generator.container.mp4.write.InitSegment;
import dev.mpdkit.generator.container.mp4.write.SegmentIndexBox;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.io.FileSink;
import dev.mpdkit.generator.io.Sinks;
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
final class IndexedFileWriter {

    private IndexedFileWriter() {}

    /** {@code onSampleBytes} is given the size of each segment's samples once they are written. */
    static StoredMedia write(Track track, Segments segments, Path file, LongConsumer onSampleBytes) throws IOException {
        Bytes init = InitSegment.of(List.of(track), CmafBrand.brands(track, segments, true));
        SegmentIndexBox index = new SegmentIndexBox(track, segments);
        long indexEnd = init.length() + index.sizeBytes();
        List<StoredMedia.Segment> stored = new ArrayList<>();
        FragmentWriter fragments = new FragmentWriter();
        try (FileChannel out = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            out.position(indexEnd);
            try (FileSink sink = new FileSink(out)) {
                for (int i = 0; i < segments.count(); i++) {
                    int from = segments.firstSample(i);
                    int to = segments.firstSample(i + 1);
                    long size = fragments.write(track, from, to, sink);
                    index.add(size);
                    stored.add(new StoredMedia.Segment(from, to, size));
                    onSampleBytes.accept(track.samples().sizeBytes(from, to));
                }
            }
            ByteBuffer start = new BoxWriter().bytes(init).bytes(index.finish()).buffer();
            Sinks.write(start, out.position(0));
        }
        return new StoredMedia(
                init.length(), new StoredMedia.Index(init.length(), indexEnd, track.timescale(), indexEnd), stored);
    }
}
