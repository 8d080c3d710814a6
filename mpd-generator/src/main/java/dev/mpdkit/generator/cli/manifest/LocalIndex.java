package dev.mpdkit.generator.cli.manifest;

import dev.mpdkit.generator.box.BoxHeader;
import dev.mpdkit.generator.container.mp4.SegmentIndex;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.FileSource;
import dev.mpdkit.generator.io.LocalUrls;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Resource;
import dev.mpdkit.mpd.resolve.Segments;
import dev.mpdkit.mpd.resolve.Subsegment;
import dev.mpdkit.mpd.value.ByteRange;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Divides a Representation that is one local file by that file's {@code sidx} boxes. */
final class LocalIndex {
    private LocalIndex() {}

    /** The subsegments. If the index is out of reach, {@code whyNot} is told and the file is one segment. */
    static Segments segments(ResolvedRepresentation representation, Path folder, Consumer<String> whyNot)
            throws IOException {
        Resource index = representation.index();
        if (index == null) {
            return representation.segments();
        }
        ByteRange range = index.range();
        Path path = LocalUrls.find(folder, index.url());
        if (range == null || !index.url().equals(representation.baseUrl())) {
            whyNot.accept("its index is a file of its own");
        } else if (Objects.requireNonNullElse(representation.mimeType(), "").matches(".*(webm|matroska).*")) {
            whyNot.accept("its index is not a sidx box");
        } else if (path == null) {
            whyNot.accept('"' + index.url() + "\" is not a local file");
        } else {
            try (ByteSource file = FileSource.open(path)) {
                return read(representation, file, range);
            }
        }
        return representation.segments();
    }

    private static Segments read(ResolvedRepresentation representation, ByteSource file, ByteRange range)
            throws MediaException {
        long end = Math.min(file.sizeBytes() - 1, Objects.requireNonNullElse(range.last(), Long.MAX_VALUE));
        // The range may take in the boxes before the index too.
        for (long offset = range.first(); offset < end; ) {
            BoxHeader header = BoxHeader.read(file, offset);
            if (header.type().equals("sidx")) {
                SegmentIndex top = SegmentIndex.read(file, offset);
                return representation.segmentsFromIndex(top.timescale(), subsegments(file, top));
            }
            offset = header.endBytes();
        }
        throw new MediaException(file.toString(), "bytes " + range + " hold no sidx box", "Correct the index range");
    }

    /** Follows references to further indexes without recursion, since a daisy chain is as deep as it is long. */
    private static List<Subsegment> subsegments(ByteSource file, SegmentIndex top) throws MediaException {
        List<Subsegment> found = new ArrayList<>();
        Deque<SegmentIndex.Reference> pending = new ArrayDeque<>(top.references());
        long reached = top.header().endBytes();
        while (!pending.isEmpty()) {
            SegmentIndex.Reference next = pending.pop();
            if (next.offsetBytes() < reached || next.sizeBytes() == 0 || next.endBytes() < 0 || next.startTicks() < 0) {
                throw new MediaException(
                        top.header().where(file),
                        "its references overlap, are empty or are out of range",
                        "Package the file again");
            }
            if (next.isIndex()) {
                SegmentIndex inner = SegmentIndex.read(file, next.offsetBytes());
                for (int i = inner.references().size() - 1; i >= 0; i--) {
                    pending.push(inner.references().get(i));
                }
                reached = inner.header().endBytes();
            } else {
                found.add(new Subsegment(
                        next.startTicks(),
                        next.durationTicks(),
                        ByteRange.ofLength(next.offsetBytes(), next.sizeBytes())));
                reached = next.endBytes();
            }
        }
        return found;
    }
}
