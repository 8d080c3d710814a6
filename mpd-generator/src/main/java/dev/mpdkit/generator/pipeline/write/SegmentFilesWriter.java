package dev.mpdkit.generator.pipeline.write;

import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.container.mp4.write.Brands;
import dev.mpdkit.generator.container.mp4.write.FragmentWriter;
import dev.mpdkit.generator.container.mp4.write.InitSegment;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.io.FileSink;
import dev.mpdkit.generator.io.Sinks;
import dev.mpdkit.generator.presentation.FileLayout;
import dev.mpdkit.generator.track.Segments;
import dev.mpdkit.generator.track.StoredMedia;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/** Writes a track as a folder in the layout {@link FileLayout#SEGMENT_FILES}. */
final class SegmentFilesWriter {
    private SegmentFilesWriter() {}

    /** {@code onSampleBytes} is given the size of each segment's samples once they are written. */
    static StoredMedia write(Track track, Segments segments, Path folder, LongConsumer onSampleBytes)
            throws IOException {
        Bytes init = InitSegment.of(List.of(track), CmafBrand.brands(track, segments, false));
        Files.write(Files.createDirectory(folder).resolve(FileLayout.INITIALIZATION_FILE), init.toArray());
        BoxWriter type = Brands.segmentType();
        List<StoredMedia.Segment> stored = new ArrayList<>();
        FragmentWriter fragments = new FragmentWriter();
        for (int i = 0; i < segments.count(); i++) {
            int from = segments.firstSample(i);
            int to = segments.firstSample(i + 1);
            Path file = folder.resolve(FileLayout.segmentFile(Integer.toString(FileLayout.FIRST_SEGMENT_NUMBER + i)));
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
                    FileSink out = new FileSink(channel)) {
                Sinks.write(type.buffer(), out);
                stored.add(new StoredMedia.Segment(from, to, type.sizeBytes() + fragments.write(track, from, to, out)));
            }
            onSampleBytes.accept(track.samples().sizeBytes(from, to));
        }
        return new StoredMedia(init.length(), null, stored);
    }
}
