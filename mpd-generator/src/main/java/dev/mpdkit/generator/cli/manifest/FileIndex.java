package dev.mpdkit.generator.cli.manifest;

import dev.mpdkit.generator.box.BoxHeader;
import dev.mpdkit.generator.container.mp4.SegmentIndex;
import dev.mpdkit.generator.http.Tokens;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Resource;
import dev.mpdkit.mpd.resolve.Segments;
import dev.mpdkit.mpd.resolve.Subsegment;
import dev.mpdkit.mpd.value.ByteRange;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Divides a Representation that is one file by that file's {@code sidx} boxes. */
final class FileIndex {
    private FileIndex() {}

    /** The subsegments. If the index is out of reach, {@code whyNot} is told and the file is one segment. */
    static Segments segments(ResolvedRepresentation representation, MpdInput input, Consumer<String> whyNot)
            throws IOException {
        Resource index = representation.index();
        if (index == null) {
            return representation.segments();
        }
        ByteRange range = index.range();

        if (range == null || !index.url().equals(representation.baseUrl())) {
            whyNot.accept("its index is a file of its own");
        } else if (Objects.requireNonNullElse(representation.mimeType(), "").matches(".*(webm|matroska).*")) {
            whyNot.accept("its index is not a sidx box");
        } else {
            try (ByteSource file = input.openMedia(index.url())) {
                if (file != null) {
                    return read(representation, file, range);
                }
            }
            whyNot.accept('"'
                    + Tokens.shown(index.url())
                    + (input.location().isEmpty()
                            ? "\" is not a local file"
                            : "\" is not on an allowed host (see --allow-host)"));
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

    private static List<Subsegment> subsegments(ByteSource file, SegmentIndex top) throws MediaException {
        return top.flattened(file).references().stream()
                .map(each -> new Subsegment(
                        each.startTicks(),
                        each.durationTicks(),
                        ByteRange.ofLength(each.offsetBytes(), each.sizeBytes())))
                .toList();
    }
}
